namespace StyleReliability.Metrics.Syntax;

/// <summary>
/// Finds text nested so deeply that Roslyn's recursive parser would overflow the stack or take very long, before it is
/// parsed.
/// </summary>
internal static class BracketDepth
{
    public const int Limit = 500;

    /// <summary>The position where the nesting passes <see cref="Limit"/>, or -1.</summary>
    public static int FirstTooDeep(string text)
    {
        int brackets = 0,
            angles = 0;
        for (var at = 0; at < text.Length; at++)
        {
            switch (text[at])
            {
                case '(' or '[' or '{':
                    brackets++;
                    break;
                case ')' or ']' or '}':
                    brackets = Math.Max(0, brackets - 1);
                    break;
                case '<' or '>' or ';':
                    angles = AnglesAfter(text, at, angles);
                    break;
                case '/' or '"' or '\'' or '#':
                    at = EndOfText(text, at);
                    break;
            }

            if (brackets + angles > Limit)
                return at;
        }

        return -1;
    }

    // A '<' is taken for a bracket when it touches a name on its left and no digit or operator on its right.
    private static int AnglesAfter(string text, int at, int angles) =>
        text[at] switch
        {
            '<'
                when at > 0
                    && char.IsLetterOrDigit(text[at - 1])
                    && (char.IsLetter(At(text, at + 1)) || At(text, at + 1) == '(') => angles + 1,
            '<' => angles,
            '>' => Math.Max(0, angles - 1),
            _ => 0,
        };

    private static char At(string text, int at) => at >= 0 && at < text.Length ? text[at] : '\0';

    // The last position of the comment, literal or directive that starts here.
    private static int EndOfText(string text, int at) =>
        (text[at], At(text, at + 1)) switch
        {
            ('#', 'i' or 'e') => at,
            ('/', '/') or ('#', _) => Find(text, "\n", at),
            ('/', '*') => Find(text, "*/", at + 2),
            ('/', _) => at,
            ('"', '"') when At(text, at + 2) == '"' && At(text, at - 1) != '@' => EndOfRawString(text, at),
            _ => EndOfQuoted(text, at),
        };

    private static int Find(string text, string end, int from) =>
        text.IndexOf(end, from, StringComparison.Ordinal) is >= 0 and var found ? found + end.Length - 1 : text.Length;

    private static int EndOfRawString(string text, int at)
    {
        var end = at;
        while (At(text, end) == '"')
            end++;
        return Find(text, text.Substring(at, end - at), end);
    }

    // An interpolated string is left at its first hole that holds more than a name, so that what nests there is
    // counted.
    private static int EndOfQuoted(string text, int start)
    {
        var prefix = (At(text, start - 2), At(text, start - 1));
        var verbatim = prefix is (_, '@') or ('@', '$');
        var interpolated = prefix is (_, '$') or ('$', '@');
        var depth = 0;
        for (var at = start + 1; at < text.Length; at++)
        {
            var letter = text[at];
            if (IsEscape(text, at, verbatim))
                at++;
            else if (interpolated && Step(letter) != 0)
                depth = Math.Max(0, depth + Step(letter));
            else if (letter == '"' && depth > 0 && text[at - 1] == '$')
                depth++;
            else if (letter == text[start] || (letter == '\n' && !verbatim))
                return at;
            if (depth > Limit)
                return start;
        }

        return text.Length;
    }

    private static int Step(char letter) =>
        letter switch
        {
            '{' or '(' or '[' => 1,
            '}' or ')' or ']' => -1,
            _ => 0,
        };

    private static bool IsEscape(string text, int at, bool verbatim) =>
        verbatim ? text[at] == '"' && At(text, at + 1) == '"' : text[at] == '\\';
}
