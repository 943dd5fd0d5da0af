namespace StyleReliability.Metrics.Rating;

/// <summary>Where a rating stands among the methods or the types of public C#.</summary>
/// <param name="floors">For each of <see cref="Percents"/>, the rating that so many of them exceed.</param>
internal sealed class PublicRank(string noun, double[] floors)
{
    /// <summary>The lower and upper quartiles of the overall ratings of public repositories' product code.</summary>
    public static readonly (double Low, double High) UsualRepositories = (6.8, 7.9);

    public static readonly IReadOnlyList<int> Percents = [80, 85, 90, 95, 97, 98, 99];

    /// <summary>By the overall rating.</summary>
    public static readonly PublicRank Procedures = new("methods", [8.30, 7.90, 7.28, 6.22, 5.49, 5.00, 4.14]);

    /// <summary>By the modularity rating.</summary>
    public static readonly PublicRank Types = new("types", [9.11, 8.76, 8.15, 6.71, 5.67, 4.57, 2.87]);

    /// <summary>Such as "lower than 90% of methods in public C#"; <see langword="null"/> for a usual rating.</summary>
    public string? Describe(double rating) =>
        Array.FindLastIndex(floors, floor => rating < floor) is >= 0 and var index
            ? $"lower than {Percents[index]}% of {noun} in public C#"
            : null;
}
