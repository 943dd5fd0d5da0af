using StyleReliability.Input.Tables;
using StyleReliability.Reports.Contracts;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reports;

/// <summary>Each column's role, the first rows as they were understood, and what was left out.</summary>
internal sealed class PreviewReport(TablePreview preview) : Report
{
    private const int MaxBadRows = 20;
    private const int MaxColumns = 60;
    private const int MaxNameLength = 40;

    public override PreviewJson ToJson() => PreviewJson.From(preview);

    public override Document ToDocument(Verbosity verbosity)
    {
        var summary = preview.Summary;
        var document = new Document("Preview")
        {
            new Lead(
                summary is null ? "The table cannot be read yet. This is what was understood so far." : summary.Line
            ),
            summary?.Contents is { } contents ? Sentence(contents) : null,
        };
        foreach (var table in preview.Tables)
            document.Add(PartsOf(table));
        if (summary is null)
            return document;

        List<string> notes = [.. summary.Notes, .. summary.Rows.BadRows.Take(MaxBadRows).Select(row => row.Note)];
        if (notes.Count > 0)
            document.Add([new Heading("Notes"), new Bullets(notes)]);
        return document;
    }

    private static IEnumerable<DocumentPart> PartsOf(TableReading table)
    {
        // A tracker's export may have hundreds of columns, most of them empty.
        var columns = table.Columns.ToList();
        var empty = columns.FindAll(column => column is { Role: null, IsEmpty: true });
        var listed =
            columns.Count > MaxColumns
                ? columns.FindAll(column => column is not { Role: null, IsEmpty: true })
                : columns;
        yield return new Heading(Path.GetFileName(table.File));
        yield return new TablePart(
            ["Column", "Used as", "Holds"],
            listed.ConvertAll(column =>
                new[] { Truncate(column.Name, MaxNameLength), column.Role?.Name ?? "not used", column.Holds }
            )
        );
        if (listed.Count < columns.Count)
            yield return new Paragraph($"Not used, and empty: {CountOf(empty.Count, "more column")}.");
        if (table.FirstRows.Any())
            yield return new TablePart(
                [">Line", "Read as"],
                [.. table.FirstRows.Select(row => new[] { $"{row.Line}", row.Meaning })]
            );
    }
}
