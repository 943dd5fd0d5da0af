using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Scanning.Measuring;

/// <summary>Reads a measured file again, for the lines that a page quotes.</summary>
internal sealed class SourceLines(ScannedFile file)
{
    private const int MaxLineLength = 160;

    private Microsoft.CodeAnalysis.Text.SourceText? text;

    /// <summary>A line, counted from 1, trimmed and cut short.</summary>
    public string this[int line]
    {
        get
        {
            text ??= file.Source.ReadText();
            var span = line <= text.Lines.Count ? text.Lines[line - 1].Span : default;
            var start = text.ToString(new(span.Start, Math.Min(span.Length, 10 * MaxLineLength)));
            return Truncate(start.Trim(), MaxLineLength);
        }
    }

    /// <summary>Several lines, without the indentation that they share.</summary>
    public List<string> Indented(int first, int count)
    {
        text ??= file.Source.ReadText();
        var lines = Enumerable
            .Range(first - 1, count)
            .Where(index => index < text.Lines.Count)
            .Select(index => text.Lines[index].ToString().TrimEnd())
            .ToList();
        var shared = lines
            .Where(line => line != "")
            .Select(line => line.Length - line.TrimStart().Length)
            .DefaultIfEmpty()
            .Min();
        return lines.ConvertAll(line => Truncate(line[Math.Min(shared, line.Length)..], MaxLineLength));
    }
}
