using StyleReliability.Input.Tables;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Logs;

/// <summary>What was understood of the files, and what was left out of them.</summary>
internal sealed class ImportDiagnostics
{
    private readonly OrderedDictionary<(string Column, string Text), UnknownValue> notUnderstood = [];

    public List<string> Sources { get; } = [];

    /// <summary>How many rows were left out, by reason.</summary>
    public OrderedDictionary<string, int> LeftOut { get; } = [];

    public List<BadRow> BadRows { get; } = [];

    public List<string> Notes { get; } = [];

    /// <summary>What may make the answer wrong.</summary>
    public List<string> Warnings { get; } = [];

    public IEnumerable<UnknownValue> NotUnderstood => notUnderstood.Values;

    /// <summary>The name of the column that the versions are from.</summary>
    public string? VersionColumn { get; set; }

    public string? FixVersionColumn { get; set; }

    public string Source => Join([.. Sources.Distinct()]);

    public void CountLeftOut(string reason, int count = 1)
    {
        if (count > 0)
            LeftOut[reason] = LeftOut.GetValueOrDefault(reason) + count;
    }

    public void Note(string? text)
    {
        if (text is not null && !Notes.Contains(text))
            Notes.Add(text);
    }

    public void Warn(string text) => Warnings.Add(text);

    public void Add(UnknownValue value)
    {
        var key = (value.Column, value.Text);
        notUnderstood[key] = value with { Count = value.Count + (notUnderstood.GetValueOrDefault(key)?.Count ?? 0) };
    }
}
