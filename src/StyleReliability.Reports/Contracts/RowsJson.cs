using StyleReliability.Input.Tables;

namespace StyleReliability.Reports.Contracts;

/// <summary>The total is the rows that are counted, those that are left out for a reason, and the bad ones.</summary>
internal sealed record RowCountJson(int Total, int Counted)
{
    public static RowCountJson From(RowAccount rows) => new(rows.Total, rows.Counted);
}

internal sealed record LeftOutJson(string Reason, int Count)
{
    public static LeftOutJson From(KeyValuePair<string, int> rows) => new(rows.Key, rows.Value);
}

internal sealed record BadRowJson(string File, int Line, string Problem)
{
    public static BadRowJson From(BadRow row) => new(Path.GetFileName(row.File), row.Line, row.Problem);
}

/// <summary>What was read of a table, with the fields that a forecast's <c>data</c> has for it.</summary>
internal sealed record TableJson(
    RowCountJson Rows,
    IEnumerable<LeftOutJson> LeftOut,
    IEnumerable<BadRowJson> BadRows,
    IEnumerable<string> Notes
)
{
    public static TableJson From(TableSummary table) =>
        new(
            RowCountJson.From(table.Rows),
            table.Rows.LeftOut.Select(LeftOutJson.From),
            table.Rows.BadRows.Select(BadRowJson.From),
            table.Notes
        );
}
