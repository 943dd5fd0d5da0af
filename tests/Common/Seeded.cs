namespace StyleReliability.Common;

/// <summary>The cases of a property test. CsCheck's own seed fixes only the first of them.</summary>
internal static class Seeded
{
    public static IEnumerable<Random> Cases(int count) => Enumerable.Range(1, count).Select(seed => new Random(seed));

    /// <summary>A word that no vocabulary has.</summary>
    public static string UnknownWord(this Random random) => random.GetString("bkqvxz", random.Next(4, 9));

    public static T OneOf<T>(this Random random, IReadOnlyList<T> choices) => choices[random.Next(choices.Count)];
}
