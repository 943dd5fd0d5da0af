using System.Text.RegularExpressions;

namespace StyleReliability.Metrics.Syntax;

/// <summary>The words of an identifier.</summary>
internal static class Words
{
    private static readonly Regex Word = new(@"\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}]+|\d+");

    /// <summary>In lower case. A number is a word, and so is an abbreviation such as "XML".</summary>
    public static IEnumerable<string> In(string name) =>
        Word.Matches(name).Cast<Match>().Select(word => word.Value.ToLowerInvariant());

    /// <summary>Those of a list that has spaces between them.</summary>
    public static HashSet<string> Set(string list) => [.. list.Split(' ')];
}
