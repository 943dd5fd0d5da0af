namespace StyleReliability.Input.Tables;

/// <summary>The user's <c>--where</c>, tied to one table's columns.</summary>
internal sealed class RowSelection(Table table, IReadOnlyList<RowCondition> conditions)
{
    private readonly List<(RowCondition Condition, int[] Columns)> tied =
    [
        .. conditions.Select(condition => (condition, table.RequireColumns(condition.Column))),
    ];

    public int[] Columns => [.. tied.SelectMany(one => one.Columns)];

    /// <summary>The first condition that the row fails, if any.</summary>
    public RowCondition? FailedBy(Row row) =>
        tied.Find(one => !one.Condition.Matches(one.Columns.Select(column => row[column]))).Condition;

    /// <summary>Whether a condition leaves the row out because its cells are empty.</summary>
    public bool FailsByBlank(Row row)
    {
        foreach (var (condition, columns) in tied)
        {
            if (Array.TrueForAll(columns, column => row[column].Length == 0) && !condition.Matches([""]))
                return true;
        }

        return false;
    }

    /// <summary>The table's rows that meet every condition. The others are left out with that reason.</summary>
    public List<Row> Rows(params int[] needed)
    {
        table.Reading.Use(new("--where"), Columns);
        SkipReason? ReasonToSkip(Row row) =>
            FailedBy(row) is { } failed ? new($"rows outside --where {failed.Text}") : null;
        List<Row> rows = [.. table.Rows(needed, ReasonToSkip)];
        return rows.Count == 0 && Columns is [var first, ..]
            ? throw table.Error($"no row meets --where; {table.NameOf(first)} holds {table.Profile(first).Quoted}")
            : rows;
    }
}
