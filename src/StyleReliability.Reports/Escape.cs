using StyleReliability.Input.Text;

namespace StyleReliability.Reports;

/// <summary>Keeps users' text from acting as anything but text.</summary>
internal static class Escape
{
    /// <summary>Also keeps "@name" from notifying anybody and "::" from starting a command.</summary>
    public static string Markdown(string text) =>
        string.Concat(
            SafeText
                .Flat(text)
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

    /// <summary>A CSV row of texts and numbers.</summary>
    public static string Row(params object?[] cells) =>
        string.Join(
            ',',
            cells.Select(cell =>
                cell switch
                {
                    string text => SafeText.Cell(text),
                    double number => $"{number:0.####}",
                    _ => $"{cell}",
                }
            )
        );
}
