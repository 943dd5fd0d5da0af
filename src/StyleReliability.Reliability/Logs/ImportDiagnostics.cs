using StyleReliability.Input.Tables;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Logs;

/// <summary>What was understood of the files, and what was left out of them.</summary>
internal sealed class ImportDiagnostics
{
    private readonly OrderedDictionary<(string Column, string Text), UnknownValue> notUnderstood = [];

    public List<string> Sources { get; } = [];

    public List<TableReading> Tables { get; } = [];

    /// <summary>What became of the rows of the log's files, or of its commits.</summary>
    public RowAccount Rows { get; } = new();

    /// <summary>The rows of the effort file that were passed over. They are no rows of the log.</summary>
    public List<BadRow> BadEffortRows { get; } = [];

    public IEnumerable<BadRow> BadRows => Rows.BadRows.Concat(BadEffortRows);

    /// <summary>Why the defects that were read may be too few to stop on, as a sentence about "it".</summary>
    public string? Incompleteness { get; private set; }

    public List<string> Notes { get; } = [];

    /// <summary>What may make the answer wrong.</summary>
    public List<string> Warnings { get; } = [];

    public IEnumerable<UnknownValue> NotUnderstood => notUnderstood.Values;

    /// <summary>The name of the column that the versions are from.</summary>
    public string? VersionColumn { get; set; }

    public string? FixVersionColumn { get; set; }

    public string Source => Join([.. Sources.Distinct()]);

    public void Note(string? text)
    {
        if (text is not null && !Notes.Contains(text))
            Notes.Add(text);
    }

    public void Warn(string text) => Warnings.Add(text);

    /// <summary>Rules out a stop, since what is missing could fake a fall in the rate.</summary>
    public void WarnOfMissingDefects(string cause, string warning)
    {
        Incompleteness ??= cause;
        Warn(warning);
    }

    public void Add(UnknownValue value)
    {
        var key = (value.Column, value.Text);
        notUnderstood[key] = value with { Count = value.Count + (notUnderstood.GetValueOrDefault(key)?.Count ?? 0) };
    }
}
