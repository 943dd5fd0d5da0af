using StyleReliability.Metrics.Rating;

namespace StyleReliability.Scanning.Trends;

/// <summary>A file that pulled a figure the way that it went, and the commit that changed the most of its lines.</summary>
/// <param name="Effect">For a rating, its part of the change. For a score, the points that it lost.</param>
internal sealed record MoveCause(string Path, double Effect, string? Commit, string? Subject);

/// <summary>A step in the overall rating or score.</summary>
internal sealed record TrendMove(TrendPoint From, TrendPoint To, double Change)
{
    private const int NamedFiles = 3;

    public int Growth => To.Totals.Tally.Statements - From.Totals.Tally.Statements;

    public IReadOnlyList<MoveCause> Causes { get; init; } = [];

    /// <summary>How much a file holds the figure up, at one of the two points.</summary>
    private Func<TrendPoint, string, double> Pull { get; init; } = (_, _) => 0;

    public static TrendMove OfScore(TrendPoint from, TrendPoint to) =>
        new(from, to, to.Totals.Tally.Score(null) - from.Totals.Tally.Score(null))
        {
            Pull = (point, path) => -(double)point.PointsByFile.GetValueOrDefault(path),
        };

    /// <summary>Each file pulls by its distance from the earlier mean, so that the files' effects add up to the change.</summary>
    public static TrendMove OfRating(TrendPoint from, TrendPoint to)
    {
        var mean = from.Totals.Ratings.Mean.Overall;
        double PullOf(RatingSum file) =>
            file.Tokens * (file.Mean.Overall - mean) / Math.Max(1, to.Totals.Ratings.Tokens);
        return new(from, to, to.Totals.Ratings.Mean.Overall - mean)
        {
            Pull = (point, path) => PullOf(point.RatingsByFile.GetValueOrDefault(path)),
        };
    }

    /// <summary>With the files that pulled the figure the way that it went.</summary>
    public TrendMove WithCauses(FileCommits commits)
    {
        var paths = From.PointsByFile.Keys.Union(To.PointsByFile.Keys);

        // A file that only moved to another folder has gained nothing.
        var files = paths.GroupBy(path =>
            From.PointsByFile.ContainsKey(path) && To.PointsByFile.ContainsKey(path)
                ? "/" + path
                : Path.GetFileName(path)
        );
        var largest = files
            .Select(same => (Path: same.Last(), Effect: Round(same.Sum(path => Pull(To, path) - Pull(From, path)))))
            .Where(file => Math.Sign(file.Effect) == Math.Sign(Change))
            .OrderByDescending(file => Math.Abs(file.Effect))
            .Take(NamedFiles);
        return this with { Causes = [.. largest.Select(file => CauseOf(file.Path, file.Effect, commits))] };
    }

    // Takes off the error of floating point, which must not name a file that did not change.
    private static double Round(double effect) => Math.Round(effect, 9);

    private MoveCause CauseOf(string path, double effect, FileCommits commits)
    {
        var largest = commits.FindLargest(path, From.Milestone, To.Milestone);
        return new(path, effect, largest?.Hash, largest?.Subject);
    }
}
