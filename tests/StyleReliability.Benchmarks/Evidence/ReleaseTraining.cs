using StyleReliability.Models.Trackers;

namespace StyleReliability.Benchmarks.Evidence;

/// <summary>Fits the constants of the forecast for a release to real trackers.</summary>
internal sealed class ReleaseTraining
{
    // All of a release is taken to have come once it was followed this long, and this long after the cut.
    private const double DaysFollowed = 540;
    private const double DaysAfterCut = 300;

    private static readonly double[] Horizons = [30, 90, 365];

    private readonly List<Example> examples;

    public ReleaseTraining(IEnumerable<TrackerHistory> histories) =>
        examples = [
            .. from source in histories
            from depth in source.Depths
            let history = source.Releases(depth, ReleaseConstants.Shipped)
            from cut in history.Activity.Cuts
            let counts = CountsAfter(cut, history.Today)
            where counts.Length > 0
            select new Example(source.Organisation, history.Activity, cut, counts),
        ];

    /// <summary>The plain curve first, and then the one that learns from its errors.</summary>
    /// <param name="leftOut">An organisation whose trackers are not used.</param>
    /// <param name="selectivity">How like today's a past forecast must be.</param>
    public ReleaseConstants Fit(string leftOut = null, double selectivity = 1)
    {
        var used = examples.FindAll(example => example.Organisation != leftOut);

        // A large organisation counts for more than a small one, but not by its whole size.
        var weights = used.CountBy(one => one.Organisation)
            .ToDictionary(one => one.Key, one => 1 / Math.Sqrt(one.Value));
        CurveTerms Regress(Func<Example, CurveTerms> predictorsOf) =>
            new CurveRegression(
                used.ConvertAll(one => new Observation(predictorsOf(one), one.Counts, weights[one.Organisation]))
            ).Fit();

        var plain = Regress(example => ReleasePredictors.Plain(example.Cut.Features.Value));
        var pastOf = used.Select(one => one.Activity)
            .Distinct()
            .ToDictionary(one => one, one => PastForecast.All(one, plain));
        var withOwnHistory = Regress(example =>
        {
            var features = example.Cut.Features.Value;
            var record = new TrackRecord(pastOf[example.Activity], example.Cut.Time, selectivity);
            return ReleasePredictors.WithOwnHistory(features, record.For(features));
        });
        return new(plain, withOwnHistory) { Selectivity = selectivity };
    }

    private static (double, int)[] CountsAfter(ReleaseCut cut, double end)
    {
        var opened = cut.Release.TimeOf(cut.Release.Times.Count >= Release.OpeningReport ? Release.OpeningReport : 1);
        var isOver = opened + DaysFollowed <= end && cut.Time + DaysAfterCut <= end;
        return
        [
            .. Horizons
                .Where(horizon => cut.Time + horizon <= end)
                .Concat(isOver ? [double.PositiveInfinity] : [])
                .Select(horizon => (horizon, cut.ReportsWithin(horizon))),
        ];
    }

    private sealed record Example(
        string Organisation,
        ReleaseActivity Activity,
        ReleaseCut Cut,
        (double, int)[] Counts
    );
}
