using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Scanning.Sources;

/// <summary>Reads a measured file again, for the lines that a page quotes.</summary>
internal sealed class SourceLines(ScannedFile file)
{
    private const int LongestLine = 160;

    private Microsoft.CodeAnalysis.Text.SourceText? text;

    /// <summary>A line, counted from 1, trimmed and cut short.</summary>
    public string this[int line]
    {
        get
        {
            text ??= SourceReader.TextOf(file.Source);
            var span = line <= text.Lines.Count ? text.Lines[line - 1].Span : default;
            var start = text.ToString(new(span.Start, Math.Min(span.Length, 10 * LongestLine)));
            return Cut(start.Trim(), LongestLine);
        }
    }
}
