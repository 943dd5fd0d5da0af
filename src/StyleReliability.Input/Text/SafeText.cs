using System.Text;

namespace StyleReliability.Input.Text;

/// <summary>Keeps users' text from acting as a command in a terminal, a CI log or a spreadsheet.</summary>
internal static class SafeText
{
    /// <summary>
    /// GitHub runs a line that starts with "::", and it and Azure look for "##[" or "##vso[" anywhere.
    /// </summary>
    public static string Line(string text)
    {
        var line = Flat(text);
        if (line.Contains('#'))
        {
            line = line.Replace("##[", "## [", StringComparison.Ordinal);
            line = line.Replace("##vso[", "## vso[", StringComparison.OrdinalIgnoreCase);
        }

        return line.AsSpan().TrimStart().StartsWith("::", StringComparison.Ordinal) ? "'" + line.TrimStart() : line;
    }

    /// <summary>A CSV cell that a spreadsheet will not take for a formula.</summary>
    public static string Cell(string text)
    {
        var line = Line(text);
        var inert = line.TrimStart() is ['=' or '+' or '-' or '@', ..] ? "'" + line : line;
        return inert.AsSpan().ContainsAny(",;\"")
            ? $"\"{inert.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : inert;
    }

    /// <summary>The text of a cell without the apostrophe that <see cref="Cell"/>, and trackers' exports, put before a formula.</summary>
    public static string FromCell(string cell) => cell is ['\'', '=' or '+' or '-' or '@', ..] ? cell[1..] : cell;

    /// <summary>Without line breaks and control characters.</summary>
    public static string Flat(string text)
    {
        StringBuilder? flat = null;
        for (var i = 0; i < text.Length; i++)
        {
            var isControl = char.IsControl(text[i]) || text[i] is >= '\u2028' and <= '\u202e';
            if (!isControl)
                continue;
            flat ??= new(text);
            flat[i] = char.IsWhiteSpace(text[i]) ? ' ' : '?';
        }

        return flat?.ToString() ?? text;
    }
}
