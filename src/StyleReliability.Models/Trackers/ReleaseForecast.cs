using StyleReliability.Models.Growth;
using StyleReliability.Models.Numerics;

namespace StyleReliability.Models.Trackers;

/// <summary>
/// The reports still to come against one release. They end because users move on, too, so they are not the faults in
/// its code. <see cref="ReleaseHistory.Forecast"/> makes one.
/// </summary>
public sealed class ReleaseForecast : IForecast
{
    // A release that has not had its tenth report in this many days is a small one, and not one that has yet to start.
    private const double DaysToBegin = 180;

    private readonly ReleaseFeatures features;
    private readonly Func<ReleaseFeatures, ReleaseCurve> curveFor;
    private readonly ReleaseCurve curve;
    private readonly double evidence;
    private readonly double day;

    /// <param name="features">What the tracker shows.</param>
    /// <param name="curveFor">The curve for what it shows, today or on a later day.</param>
    /// <param name="evidence">The days from the first report to today, both included.</param>
    /// <param name="day">The length of a day in the unit of the answers.</param>
    internal ReleaseForecast(
        ReleaseFeatures features,
        Func<ReleaseFeatures, ReleaseCurve> curveFor,
        double evidence,
        double day
    )
    {
        this.features = features;
        this.curveFor = curveFor;
        this.evidence = evidence;
        this.day = day;
        curve = curveFor(features);
    }

    /// <summary>The reports so far.</summary>
    public int Seen => features.Seen;

    /// <summary>Whether there are under 20 reports, so that the range is wider than usual.</summary>
    public bool IsRough => Seen < ReleaseFeatures.FirmReports;

    /// <summary>
    /// Its share of the recent reports against it and newer releases; <see langword="null"/> when it is the only one
    /// known.
    /// </summary>
    public double? Share => IsAlone ? null : features.Share;

    internal bool IsAlone { get; init; }

    /// <summary>
    /// Whether it may not have reached its users yet. A few stray reports and a lull come before many a release, so they
    /// are no ground for a stop.
    /// </summary>
    internal bool HasBarelyBegun =>
        Math.Max(Seen, features.NewerSeen) < Release.OpeningReport
        && (evidence < DaysToBegin || UsersAreOnOlderReleases);

    /// <summary>The count to come before it is rounded to whole reports.</summary>
    internal double MedianTotal => curve.Median.Total;

    private bool UsersAreOnOlderReleases => features.OlderShare > 0.5;

    /// <summary>The median and range of the reports still to come.</summary>
    /// <exception cref="ModelInputException">The confidence is not between 0 and 1.</exception>
    public Estimate ToCome(double confidence) => curve.Count(0, double.PositiveInfinity, confidence);

    /// <summary>Never <see langword="null"/>.</summary>
    public Estimate? Remaining(double confidence, double after = 0) =>
        curve.Count(after / day, double.PositiveInfinity, confidence);

    /// <inheritdoc/>
    public Estimate Within(double horizon, double confidence) =>
        curve.Count(0, ModelInputException.NotNegative(horizon, "the horizon") / day, confidence);

    /// <summary>The median and range of the reports per unit of time, now or after a further time.</summary>
    public Estimate Intensity(double confidence, double after = 0)
    {
        var (median, low, high) = curve.Rate(after / day, confidence);
        return new(median / day, low / day, high / day);
    }

    /// <inheritdoc/>
    public Decision Decide(Targets targets, double confidence)
    {
        targets.Check(confidence);
        if (HasBarelyBegun)
            return Decision.NoEvidence;

        var chance = Chance(curve, targets);
        if (chance >= confidence)
            return Decision.Stop(chance);

        WaitSimulation.Future Begin(double rank, Random random) => FutureOf(rank, random, targets, confidence);
        return Decision.Continue(chance, WaitSimulation.Run(Begin, evidence * day, confidence));
    }

    double? IForecast.Chance(Targets targets) => HasBarelyBegun ? null : Chance(curve, targets);

    /// <inheritdoc/>
    public CheapestStop? Cheapest(Costs costs) =>
        costs.Cheapest(
            after => curve.Mean(decay => decay.RateAfter(after / day)) / day,
            after => curve.Mean(decay => decay.LeftAfter(after / day)),
            evidence * day
        );

    private double Chance(ReleaseCurve then, Targets targets) =>
        targets.WeakestChance(
            (count, horizon) => then.CountAtMost(count, 0, horizon / day),
            rate => then.RateAtMost(rate * day)
        );

    // As users move on, the reports that this release no longer gets go to newer ones.
    private WaitSimulation.Future FutureOf(double rank, Random random, Targets targets, double confidence)
    {
        var decay = curve.Quantile(rank);
        var perDayInAll = (features.Medium + features.Newer) / ReleaseFeatures.MediumMemory;
        var shown = features;
        return (from, to) =>
        {
            var days = (to - from) / day;
            var reports = CountDistributions.Draw(random, decay.Between(from / day, to / day));
            shown = shown.After(days, reports, Math.Max(0, perDayInAll * days - reports));
            return Chance(curveFor(shown), targets) >= confidence;
        };
    }
}
