using StyleReliability.Input.Text;

namespace StyleReliability.Reports;

/// <summary>A document for a terminal. Its width is fixed, so that the bytes never depend on the window.</summary>
internal static class PlainText
{
    private const int Width = 110;
    private const int MaxColumnWidth = 70;

    public static List<string> Lines(Document document, bool colour)
    {
        var lines = new List<string>();
        DocumentPart? previous = null;
        foreach (var part in document.Unfolded)
        {
            var own = Render(part).ConvertAll(line => Paint(SafeText.Line(line), colour ? part : null));
            if (own.Count == 0)
                continue;
            if (previous is not (null or Heading))
                lines.Add("");
            lines.AddRange(own);
            previous = part;
        }

        return lines;
    }

    private static string Paint(string line, DocumentPart? part) =>
        part switch
        {
            Lead { Tone: Tone.Good } => $"\e[1;32m{line}\e[0m",
            Lead { Tone: Tone.Bad } => $"\e[1;31m{line}\e[0m",
            Lead or Heading or Figures => $"\e[1m{line}\e[0m",
            _ => line,
        };

    private static List<string> Render(DocumentPart part) =>
        part switch
        {
            Lead lead => Wrap(lead.Text, "", ""),
            Heading heading => [heading.Text],
            Paragraph paragraph => Wrap(paragraph.Text, "", ""),
            Bullets bullets => [.. bullets.Items.SelectMany(item => Wrap(item, "- ", "  "))],
            Figures figures => [string.Join("   ", figures.Items.Select(figure => $"{figure.Label} {figure.Value}"))],
            TablePart { Rows.Count: > 0 } grid => Align(grid),
            _ => [],
        };

    private static List<string> Wrap(string text, string first, string rest)
    {
        var lines = new List<string>();
        var line = first;
        foreach (var word in text.Split(' '))
        {
            if (line.Length + word.Length > Width && line.Length > rest.Length)
            {
                lines.Add(line.TrimEnd());
                line = rest;
            }

            line += word + " ";
        }

        lines.Add(line.TrimEnd());
        return lines;
    }

    private static List<string> Align(TablePart grid)
    {
        List<string[]> rows = [grid.Names, .. grid.Rows];
        var widths = new int[grid.Columns.Count];
        foreach (var row in rows)
        {
            for (var i = 0; i < widths.Length; i++)
                widths[i] = Math.Max(widths[i], Math.Min(MaxColumnWidth, row[i].Length));
        }

        return rows.ConvertAll(row =>
            string.Concat(
                    row.Select(
                        (cell, i) => "  " + (grid.IsNumeric(i) ? cell.PadLeft(widths[i]) : cell.PadRight(widths[i]))
                    )
                )
                .TrimEnd()
        );
    }
}
