using StyleReliability.Input.Tables;
using StyleReliability.Reliability.Trackers;

namespace StyleReliability.Reliability.Logs;

/// <summary>A value of a type or an outcome that is not in the vocabulary, and what became of its rows.</summary>
internal sealed record UnknownValue(string Column, string Text, int Count, string Treatment);

/// <summary>Works out each different cell's meaning once, and counts how often it stands in each column.</summary>
internal sealed class CellMeanings(Func<string, Meaning?> meaningOf)
{
    private readonly Dictionary<(int Column, string Text), Seen> seen = [];

    public Meaning? Read(Row row, int column)
    {
        var text = row[column];
        if (text.Length == 0)
            return null;
        if (!seen.TryGetValue((column, text), out var value))
            seen[(column, text)] = value = new(text, meaningOf(text));
        value.Count++;
        return value.Meaning;
    }

    /// <summary>Whether the row's cell in one of the columns has any meaning.</summary>
    public bool Marks(Row row, int[] columns)
    {
        foreach (var column in columns)
        {
            if (Read(row, column) is not null)
                return true;
        }

        return false;
    }

    public bool HasSeen(Meaning meaning) => seen.Values.Any(value => value.Meaning == meaning);

    /// <summary>The most frequent first.</summary>
    public IEnumerable<Seen> ValuesOf(int column) =>
        seen.Where(pair => pair.Key.Column == column)
            .Select(pair => pair.Value)
            .OrderByDescending(value => value.Count);

    public IEnumerable<UnknownValue> NotUnderstood(Table table, int column, string treatment) =>
        ValuesOf(column)
            .Where(value => value.Meaning is null)
            .Select(value => new UnknownValue(table.Header[column], value.Text, value.Count, treatment));

    internal sealed record Seen(string Text, Meaning? Meaning)
    {
        public int Count { get; set; }
    }
}
