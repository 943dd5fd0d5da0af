namespace StyleReliability.Metrics.Syntax;

/// <summary>Reads names as the words that they are made of.</summary>
internal static class IdentifierWords
{
    /// <summary>In lower case: <c>_maxRowHeight2</c> gives "max", "row" and "height".</summary>
    public static IEnumerable<string> Split(string name)
    {
        var start = 0;
        for (var at = 0; at <= name.Length; at++)
        {
            var isLetter = at < name.Length && char.IsLetter(name[at]);
            var startsWord = isLetter && at > 0 && char.IsUpper(name[at]) && char.IsLower(name[at - 1]);
            if (isLetter && !startsWord)
                continue;
            if (at > start)
                yield return name.Substring(start, at - start).ToLowerInvariant();
            start = startsWord ? at : at + 1;
        }
    }

    /// <summary>The words of every name in some code.</summary>
    public static IEnumerable<string> In(SyntaxNode code) =>
        code.DescendantTokens()
            .Where(token => token.IsKind(SyntaxKind.IdentifierToken))
            .SelectMany(token => Split(token.ValueText));

    public static bool EndsWithAny(this string name, string[] endings) =>
        Array.Exists(endings, ending => name.EndsWith(ending, StringComparison.Ordinal));

    public static bool StartsWithAny(this string name, string[] beginnings) =>
        Array.Exists(beginnings, beginning => name.StartsWith(beginning, StringComparison.Ordinal));
}
