using StyleReliability.CodeFixes.Naming;

namespace StyleReliability.CodeFixes.Extraction.Naming;

/// <summary>How much a reviewer would miss in a name, in the units of a cut's awkwardness.</summary>
internal static class Vagueness
{
    public const double Exact = 0;
    public const double Fair = 1;
    public const double General = 2;
    public const double Loose = 4;
    public const double Vague = 7;
    public const double LastResort = 12;
}

/// <summary>A name for a new method.</summary>
internal sealed record MethodName(string Text, double Vagueness)
{
    /// <summary>None where a part is missing. A word that two parts share is said once.</summary>
    public static IEnumerable<MethodName> Join(double vagueness, params string?[] parts)
    {
        if (parts.Any(string.IsNullOrEmpty))
            return [];

        // Of "Price" and "Prices", the later is the head of the phrase.
        var words = parts.SelectMany(part => PascalCase.Split(part!)).ToList();
        bool ComesAgain(string word, int index) =>
            words.Skip(index + 1).Any(later => PascalCase.Plural(later) == PascalCase.Plural(word));
        var once = words.Where((word, index) => index == 0 || !ComesAgain(word, index)).ToList();
        var losesObject = once.Count < words.Count && parts.Any(part => part is "To" or "For" or "From" or "And");
        return losesObject ? [] : [new(string.Concat(once), vagueness)];
    }
}
