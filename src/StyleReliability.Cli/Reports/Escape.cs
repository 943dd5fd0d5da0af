using System.Text;

namespace StyleReliability.Cli.Reports;

/// <summary>Keeps users' text from acting as anything but text.</summary>
internal static class Escape
{
    /// <summary>
    /// One line for a terminal or a CI log. GitHub runs a line that starts with "::", and both it and Azure look for "##[" or "##vso[" anywhere.
    /// </summary>
    public static string Line(string text)
    {
        var line = Flat(text);
        if (line.Contains('#'))
            line = line.Replace("##[", "## [", StringComparison.Ordinal)
                .Replace("##vso[", "## vso[", StringComparison.OrdinalIgnoreCase);
        return line.AsSpan().TrimStart().StartsWith("::", StringComparison.Ordinal) ? "'" + line.TrimStart() : line;
    }

    /// <summary>Without line breaks and control characters.</summary>
    public static string Flat(string text)
    {
        StringBuilder? flat = null;
        for (var i = 0; i < text.Length; i++)
        {
            if (char.IsControl(text[i]) || text[i] is >= '\u2028' and <= '\u202e')
                (flat ??= new(text))[i] = char.IsWhiteSpace(text[i]) ? ' ' : '?';
        }

        return flat?.ToString() ?? text;
    }

    /// <summary>Also keeps "@name" from notifying anybody and "::" from starting a command.</summary>
    public static string Markdown(string text) =>
        string.Concat(
            Flat(text)
                .Select(
                    (letter, i) =>
                        letter switch
                        {
                            '<' => "&lt;",
                            '>' => "&gt;",
                            '&' => "&amp;",
                            '@' => "@&#8203;",
                            '\\' or '`' or '*' or '_' or '[' or ']' or '|' or '#' or '~' or '$' => "\\" + letter,
                            ':' or '-' or '+' or '=' when i == 0 => "\\" + letter,
                            _ => letter.ToString(),
                        }
                )
        );

    /// <summary>A CSV cell that a spreadsheet will not take for a formula.</summary>
    public static string Cell(string text)
    {
        var line = Line(text);
        var inert = line.TrimStart() is ['=' or '+' or '-' or '@', ..] ? "'" + line : line;
        return inert.AsSpan().ContainsAny(",;\"")
            ? $"\"{inert.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : inert;
    }

    /// <summary>A CSV row of texts and numbers.</summary>
    public static string Row(params object?[] cells) =>
        string.Join(
            ',',
            cells.Select(cell =>
                cell switch
                {
                    string text => Cell(text),
                    double number => $"{number:0.####}",
                    _ => $"{cell}",
                }
            )
        );
}
