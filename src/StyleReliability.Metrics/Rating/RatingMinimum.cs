namespace StyleReliability.Metrics.Rating;

/// <summary>The least that the overall rating may be.</summary>
internal sealed record RatingMinimum(double Minimum)
{
    /// <summary>The MSBuild property that sets a project's minimum.</summary>
    public const string Property = "StyleReliabilityMinRating";

    private const int NamedPlaces = 3;

    /// <summary>The rating that is judged, rounded down so that one which misses a limit never prints as the limit.</summary>
    public static double Shown(RatingSum sum) => ScoreMinimum.RoundDown(sum.Mean.Overall);

    public bool IsMetBy(RatingSum sum) => sum.Mean.Overall >= Minimum;

    /// <summary>How far the file's procedures fall below it, times their tokens. Good code makes up for nothing here.</summary>
    public double ShortfallOf(FileMeasure file)
    {
        var ratings = new FileRatings(file);
        return Enumerable
            .Range(0, file.Procedures.Count)
            .Select(ratings.ShareOf)
            .Sum(share => share.Tokens * Math.Max(0, Minimum - share.Mean.Overall));
    }

    /// <summary>Of places in the order of their loss, the first few that rate below it, or else the very first.</summary>
    public IEnumerable<T> ToName<T>(IEnumerable<T> byLoss, Func<T, RatedPlace> placeOf)
    {
        var all = byLoss.ToList();
        var below = all.FindAll(item => placeOf(item).Rating < Minimum);
        return below.Count > 0 ? below.Take(NamedPlaces) : all.Take(1);
    }

    public string DescribeMiss(RatingSum sum) =>
        FormattableString.Invariant($"overall rating is {Shown(sum)}, below the minimum of {Minimum}");
}
