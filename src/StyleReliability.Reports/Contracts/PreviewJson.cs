using StyleReliability.Input.Tables;

namespace StyleReliability.Reports.Contracts;

/// <summary>What <c>--preview</c> writes. After a refusal, it has the message and no data.</summary>
internal sealed record PreviewJson(IEnumerable<PreviewedTableJson> Tables, TableJson? Data, string? Refusal)
    : ReportJson
{
    public static PreviewJson From(TablePreview preview) =>
        new(
            preview.Tables.Select(PreviewedTableJson.From),
            preview.Summary is { } summary ? TableJson.From(summary) : null,
            preview.Refusal?.Message
        );
}

internal sealed record PreviewedTableJson(
    string File,
    IEnumerable<ColumnRoleJson> Columns,
    IEnumerable<RowMeaningJson> FirstRows
)
{
    public static PreviewedTableJson From(TableReading table) =>
        new(
            Path.GetFileName(table.File),
            table.Columns.Select(column => new ColumnRoleJson(column.Name, column.Role?.Name, column.Holds)),
            table.FirstRows.Select(row => new RowMeaningJson(row.Line, row.Meaning))
        );
}

internal sealed record ColumnRoleJson(string Name, string? Role, string Holds);

internal sealed record RowMeaningJson(int Line, string Meaning);
