namespace StyleReliability.Reports;

/// <summary>A document as GitHub-flavoured Markdown.</summary>
internal static class MarkdownText
{
    public static IEnumerable<string> Lines(Document document) =>
        document
            .Unfolded.Select(Render)
            .Where(lines => lines.Length > 0)
            .SelectMany(lines => lines.Prepend(""))
            .Prepend($"## {Escape.Markdown(document.Title)}");

    private static string[] Render(DocumentPart part) =>
        part switch
        {
            Lead lead => [$"**{Escape.Markdown(lead.Text)}**"],
            Heading heading => [$"### {Escape.Markdown(heading.Text)}"],
            Paragraph paragraph => [Escape.Markdown(paragraph.Text)],
            Bullets bullets => [.. bullets.Items.Select(item => $"- {Escape.Markdown(item)}")],
            Figures figures => Render(
                new TablePart(
                    [.. figures.Items.Select(figure => ">" + figure.Label)],
                    [
                        [.. figures.Items.Select(figure => figure.Value)],
                    ]
                )
            ),
            TablePart { Rows.Count: > 0 } grid =>
            [
                Row(grid.Names),
                $"|{string.Concat(grid.Columns.Select((_, i) => grid.IsNumeric(i) ? "--:|" : "---|"))}",
                .. grid.Rows.Select(Row),
            ],
            _ => [],
        };

    private static string Row(string[] cells) => $"| {string.Join(" | ", cells.Select(Escape.Markdown))} |";
}
