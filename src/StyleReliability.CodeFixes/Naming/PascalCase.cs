namespace StyleReliability.CodeFixes.Naming;

/// <summary>Joins words as C# names its methods and constants.</summary>
internal static class PascalCase
{
    public static string FromWords(IEnumerable<string> words) =>
        string.Concat(words.Select(word => char.ToUpperInvariant(word[0]) + word.Substring(1)));

    /// <summary>Without the marks of a field, as in <c>_total</c> or <c>m_total</c>.</summary>
    public static string FromName(string name)
    {
        var bare = name.TrimStart('@', '_');
        if (bare.Length > 2 && bare[1] == '_')
            bare = bare.Substring(2);
        return bare.Contains('_')
            ? FromWords(IdentifierWords.SplitWithNumbers(bare))
            : FromWords(bare.Length > 0 ? [bare] : []);
    }

    /// <summary>Before each capital that follows a small letter, so that the parts join up to the name again.</summary>
    public static IEnumerable<string> Split(string name)
    {
        var start = 0;
        for (var at = 1; at <= name.Length; at++)
        {
            if (at < name.Length && !(char.IsUpper(name[at]) && char.IsLower(name[at - 1])))
                continue;
            yield return name.Substring(start, at - start);
            start = at;
        }
    }

    public static string Plural(string noun) =>
        noun.EndsWithAny(["s", "Children", "Data", "List", "People"]) ? noun
        : noun.EndsWithAny(["x", "ch", "sh"]) ? noun + "es"
        : noun.EndsWith("y", StringComparison.Ordinal) && !noun.EndsWithAny(["ay", "ey", "oy"])
            ? noun.Substring(0, noun.Length - 1) + "ies"
        : noun + "s";
}
