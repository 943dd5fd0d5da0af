using System.Text;

namespace StyleReliability.Input.Text;

/// <summary>Keeps users' text from acting as a command in a terminal or a CI log.</summary>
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
