using StyleReliability.Models.Growth;

namespace StyleReliability.Models.Trackers;

/// <summary>
/// A release with no other beside it. It may be a test campaign that users have never seen, so the verdict is the
/// campaign's. Where that gives no count, it is the count of a release that behaves as real ones do.
/// </summary>
/// <param name="campaign">The forecast of the whole log.</param>
/// <param name="release">That of the release; <see langword="null"/> for a log without dates.</param>
internal sealed class LoneRelease(Forecast campaign, ReleaseForecast? release) : IForecast
{
    private IForecast Counting =>
        release is null || (campaign.Trend.Growth && !release.HasBarelyBegun) ? campaign : release;

    private IForecast Judging => Counting == campaign ? campaign : new ForecastEnvelope(campaign, [Counting]);

    public Estimate? Remaining(double confidence, double after = 0) =>
        Counting.Remaining(confidence, after) ?? campaign.RemainingIfItFalls(confidence, after);

    public Estimate Within(double horizon, double confidence) => Counting.Within(horizon, confidence);

    public Estimate Intensity(double confidence, double after = 0) => Counting.Intensity(confidence, after);

    public Decision Decide(Targets targets, double confidence) => Judging.Decide(targets, confidence);

    double? IForecast.Chance(Targets targets) => Judging.Chance(targets);

    public CheapestStop? Cheapest(Costs costs) => campaign.Cheapest(costs);
}
