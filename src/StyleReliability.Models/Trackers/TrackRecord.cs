namespace StyleReliability.Models.Trackers;

/// <summary>
/// How the plain curve would have done on a tracker's past, as far as today shows. A past forecast counts the more, the
/// later it was made and the more its release then looked like the one in question.
/// </summary>
internal sealed class TrackRecord
{
    private const double MinDaysOfOutcome = 30;
    private const double Quarter = 90;
    private const double MemoryInDays = 400;

    // Earlier forecasts have next to no weight. The limits keep the time in step with the number of releases.
    private const double MaxAgeInDays = 5 * MemoryInDays;
    private const int MaxForecasts = 1500;

    // A forecast of this many reports has half the weight of a large one, as chance blurs its error.
    private const double HalfWeightCount = 3;

    private readonly double selectivity;
    private readonly Outcome[] outcomes;

    /// <param name="forecasts">Earliest first.</param>
    /// <param name="today">In days. Nothing after it is used.</param>
    /// <param name="selectivity">Above 1, a past forecast must be more like today's to count.</param>
    public TrackRecord(IEnumerable<PastForecast> forecasts, double today, double selectivity)
    {
        this.selectivity = selectivity;
        outcomes =
        [
            .. forecasts
                .Where(past => today - past.Cut.Time is >= MinDaysOfOutcome and < MaxAgeInDays)
                .TakeLast(MaxForecasts)
                .Select(past => Compare(past, today - past.Cut.Time)),
        ];
    }

    /// <summary>The names of the releases that it learns from.</summary>
    public IEnumerable<string> Releases => outcomes.Select(outcome => outcome.Release).Distinct();

    public OwnHistory For(ReleaseFeatures features)
    {
        var now = Situation.From(features);
        var (quarter, ever) = (new WeightedErrors(), new WeightedErrors());
        foreach (var outcome in outcomes)
        {
            var likeness = Math.Exp(-selectivity * outcome.Situation.DistanceTo(now));
            quarter = quarter.Add(outcome.Quarter.Error, outcome.Quarter.Weight * likeness);
            ever = ever.Add(outcome.Ever.Error, outcome.Ever.Weight * likeness);
        }

        return new(TeamEffect.Estimate(quarter), TeamEffect.Estimate(ever));
    }

    private static Outcome Compare(PastForecast past, double daysSince)
    {
        var recency = Math.Exp(-daysSince / MemoryInDays);

        // Where the horizon has not passed yet, the part that has counts by its share of the expected reports.
        Residual Within(double horizon)
        {
            var days = Math.Min(horizon, daysSince);
            var expected = past.Decay.Between(0, days);
            var error = Math.Log((past.Cut.ReportsWithin(days) + 0.5) / (expected + 0.5));
            var passed = expected / past.Decay.Between(0, horizon);
            return new(error, recency * passed * expected / (expected + HalfWeightCount));
        }

        return new(past.Cut.Release.Name, past.Situation, Within(Quarter), Within(double.PositiveInfinity));
    }

    private readonly record struct Residual(double Error, double Weight);

    private sealed record Outcome(string Release, Situation Situation, Residual Quarter, Residual Ever);
}
