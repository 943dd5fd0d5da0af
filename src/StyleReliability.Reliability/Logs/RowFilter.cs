using StyleReliability.Input.Tables;
using StyleReliability.Reliability.Trackers;

namespace StyleReliability.Reliability.Logs;

/// <summary>The user's <c>--where</c> and <c>--by</c>, tied to one table's columns.</summary>
internal sealed class RowFilter(Table table, LogColumns columns, LogOptions options)
{
    private readonly List<(RowCondition Condition, int[] Columns)> conditions =
    [
        .. options.Conditions.Select(condition => (condition, table.RequireColumns(condition.Column))),
    ];
    private readonly int[] grouping = options.By is null ? [] : table.RequireColumns(options.By);

    public int[] Filtered => [.. conditions.SelectMany(item => item.Columns)];

    public IEnumerable<int> Needed => [.. Filtered, .. grouping];

    /// <summary>Why the row is left out, if it is.</summary>
    public string? Refusal(Row row) =>
        conditions.Find(item => !item.Condition.Matches(item.Columns.Select(column => row[column]))).Condition
            is { } failed
            ? $"that fail --where {failed.Text}"
            : null;

    /// <summary>Whether a condition leaves the row out because its cells are empty.</summary>
    public bool FailsByBlank(Row row)
    {
        foreach (var (condition, cells) in conditions)
        {
            if (IsBlank(row, cells) && !condition.Matches([""]))
                return true;
        }

        return false;
    }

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

    private static bool IsBlank(Row row, int[] cells) => Array.TrueForAll(cells, column => row[column].Length == 0);
}
