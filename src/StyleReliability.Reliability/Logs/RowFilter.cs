using StyleReliability.Input.Tables;
using StyleReliability.Reliability.Trackers;

namespace StyleReliability.Reliability.Logs;

/// <summary>The user's <c>--where</c> and <c>--by</c>, tied to one table's columns.</summary>
internal sealed class RowFilter(Table table, LogColumns columns, LogOptions options)
{
    private readonly RowSelection selection = new(table, options.Conditions);
    private readonly int[] grouping = options.By is null ? [] : table.RequireColumns(options.By);

    public int[] Filtered => selection.Columns;

    public IEnumerable<int> Needed => [.. Filtered, .. grouping];

    /// <summary>Why the row is left out, if it is.</summary>
    public string? Refusal(Row row) =>
        selection.FailedBy(row) is { } failed ? $"that fail --where {failed.Text}" : null;

    /// <summary>Whether a condition leaves the row out because its cells are empty.</summary>
    public bool FailsByBlank(Row row) => selection.FailsByBlank(row);

    /// <summary>A row with several labels or components is in the group of each.</summary>
    public string[] Groups(Row row)
    {
        if (grouping.Length == 0)
            return [];
        var values = grouping.SelectMany(column =>
            columns.Is(column, Meaning.Labels)
                ? row[column].Split([',', ';'], StringSplitOptions.TrimEntries)
                : [row[column]]
        );
        return
        [
            .. values
                .Where(value => value.Length > 0)
                .Distinct(StringComparer.OrdinalIgnoreCase)
                .DefaultIfEmpty("(none)"),
        ];
    }
}
