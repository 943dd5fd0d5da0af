namespace StyleReliability.Metrics.Syntax;

/// <summary>Reads names as the words that they are made of.</summary>
internal static class IdentifierWords
{
    /// <summary>In lower case: <c>_maxRowHeight2</c> gives "max", "row" and "height".</summary>
    public static IEnumerable<string> Split(string name) =>
        SplitWithNumbers(name).Where(word => char.IsLetter(word[0]));

    /// <summary>The same with its numbers: <c>ReadXMLPart12</c> gives "read", "xml", "part" and "12".</summary>
    public static IEnumerable<string> SplitWithNumbers(string name)
    {
        var start = 0;
        for (var at = 0; at <= name.Length; at++)
        {
            var isInWord = at < name.Length && char.IsLetterOrDigit(name[at]);
            if (isInWord && (at == start || !StartsWord(name, at)))
                continue;
            if (at > start)
                yield return name.Substring(start, at - start).ToLowerInvariant();
            start = isInWord ? at : at + 1;
        }
    }

    /// <summary>The words of a list that has spaces between them.</summary>
    public static HashSet<string> Set(string list) => [.. list.Split(' ')];

    /// <summary>The words of every name in some code.</summary>
    public static IEnumerable<string> In(SyntaxNode code) =>
        code.DescendantTokens()
            .Where(token => token.IsKind(SyntaxKind.IdentifierToken))
            .SelectMany(token => Split(token.ValueText));

    public static bool EndsWithAny(this string name, string[] endings) =>
        Array.Exists(endings, ending => name.EndsWith(ending, StringComparison.Ordinal));

    public static bool StartsWithAny(this string name, string[] beginnings) =>
        Array.Exists(beginnings, beginning => name.StartsWith(beginning, StringComparison.Ordinal));

    private static bool StartsWord(string name, int at)
    {
        var (before, letter) = (name[at - 1], name[at]);
        var endsAbbreviation = at + 1 < name.Length && char.IsLower(name[at + 1]);
        return char.IsDigit(before) != char.IsDigit(letter)
            || (char.IsUpper(letter) && (char.IsLower(before) || endsAbbreviation));
    }
}
