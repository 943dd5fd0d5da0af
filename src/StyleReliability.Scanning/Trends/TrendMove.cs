using StyleReliability.Metrics.Rating;

namespace StyleReliability.Scanning.Trends;

/// <summary>A file that pulled a figure the way that it went, under its later name, and the commit that did so.</summary>
/// <param name="Effect">For a rating, its part of the change. For a score, the points that it lost.</param>
internal sealed record MoveCause(string Path, double Effect, string? Commit, string? Subject);

/// <summary>A step in the overall rating or score.</summary>
internal sealed record TrendMove(TrendPoint From, TrendPoint To, double Change)
{
    public int Growth => To.Totals.Tally.Statements - From.Totals.Tally.Statements;

    public IReadOnlyList<MoveCause> Causes { get; init; } = [];

    /// <summary>How much a file holds the figure up, at a point. One without a path is not there.</summary>
    public Func<TrendPoint, string?, double> Pull { get; init; } = (_, _) => 0;

    public static TrendMove OfScore(TrendPoint from, TrendPoint to) =>
        new(from, to, to.Totals.Tally.Score(null) - from.Totals.Tally.Score(null))
        {
            Pull = (point, path) => -(double)point.PointsByFile.GetValueOrDefault(path ?? ""),
        };

    /// <summary>Each file pulls by its distance from the earlier mean, so that the files' effects add up to the change.</summary>
    public static TrendMove OfRating(TrendPoint from, TrendPoint to)
    {
        var mean = from.Totals.Ratings.Mean.Overall;
        double PullOf(RatingSum file) =>
            file.Tokens * (file.Mean.Overall - mean) / Math.Max(1, to.Totals.Ratings.Tokens);
        return new(from, to, to.Totals.Ratings.Mean.Overall - mean)
        {
            Pull = (point, path) => PullOf(point.RatingsByFile.GetValueOrDefault(path ?? "")),
        };
    }
}
