namespace StyleReliability.Metrics.Rating;

/// <summary>Ratings weighted by tokens, which add up from a procedure to a solution.</summary>
internal readonly record struct RatingSum(long Tokens, double Modularity, double Structure, double Readability)
{
    public Ratings Mean =>
        Tokens == 0 ? Ratings.Best : new(Modularity / Tokens, Structure / Tokens, Readability / Tokens);

    /// <summary>How far the overall rating is below 10, times the tokens.</summary>
    public double Loss => Tokens * (Ratings.Highest - Mean.Overall);

    public static RatingSum operator +(RatingSum left, RatingSum right) =>
        new(
            left.Tokens + right.Tokens,
            left.Modularity + right.Modularity,
            left.Structure + right.Structure,
            left.Readability + right.Readability
        );

    public static RatingSum Weigh(Ratings ratings, int tokens) =>
        new(tokens, ratings.Modularity * tokens, ratings.Structure * tokens, ratings.Readability * tokens);

    public static RatingSum Sum(IEnumerable<RatingSum> parts) =>
        parts.Aggregate(default(RatingSum), (sum, part) => sum + part);
}
