using StyleReliability.Models.Growth;
using StyleReliability.Models.Numerics;

namespace StyleReliability.Models.Trackers;

/// <summary>The constants of the forecast for a living tracker.</summary>
/// <param name="ShortMemory">The days over which a report's weight falls by e, in the first of two rates.</param>
/// <param name="LongMemory">The same in the second.</param>
/// <param name="Drift">How far the coming rate may stray from their mean, as a coefficient of variation.</param>
internal sealed record TrackerConstants(double ShortMemory, double LongMemory, double Drift)
{
    public static readonly TrackerConstants Shipped = new(ShortMemory: 30, LongMemory: 180, Drift: 0.35);
}

/// <summary>
/// The forecast for a living tracker, where each release brings new defects. It has a rate, and no end to count down
/// to.
/// </summary>
public sealed class TrackerForecast : IForecast
{
    private const double Quarter = 90;
    private const double Year = 365;
    private const int ManyReleases = 3;

    // A tracker has died down when its last quarter ran at under this share of its average rate.
    private const double DiedDown = 0.1;

    // A log with a misfit below this follows one steady decay.
    private const double SmoothMisfit = 2;

    private readonly Trend trend;

    /// <summary>Weighs the evidence of a log.</summary>
    /// <param name="log">The reports of the whole tracker.</param>
    /// <param name="day">The length of a day in the log's unit.</param>
    /// <exception cref="ModelInputException">The day is not above 0.</exception>
    public TrackerForecast(FailureLog log, double day = 1)
        : this(log, day, TrackerConstants.Shipped) { }

    internal TrackerForecast(FailureLog log, double day, TrackerConstants constants)
    {
        ModelInputException.Positive(day, "the length of a day");
        trend = Trend.Of(log);
        var recent = Weigh(log, constants.ShortMemory * day, constants.Drift);
        var lasting = Weigh(log, constants.LongMemory * day, constants.Drift);
        Rate = lasting with { Mean = (recent.Mean + lasting.Mean) / 2 };
    }

    internal RecentRate Rate { get; }

    /// <summary>Whether a dated log is a living tracker, and not one campaign of testing.</summary>
    /// <param name="log">The reports of the whole tracker.</param>
    /// <param name="releases">How many releases they are against; 0 when that is not known.</param>
    /// <param name="day">The length of a day in the log's unit.</param>
    public static bool Fits(FailureLog log, int releases, double day = 1)
    {
        var shortest = releases >= ManyReleases ? 2 * Quarter : Year;
        if (releases == 1 || log.Time < shortest * day)
            return false;

        var lastQuarter = log.Failures - log.FailuresBy(log.Time - Quarter * day);
        var averageQuarter = log.Failures * Quarter * day / log.Time;
        if (lastQuarter < DiedDown * averageQuarter)
            return false;

        return releases > 1 || new Forecast(log) is not { Trend.Growth: true, Misfit: < SmoothMisfit };
    }

    /// <summary>Always <see langword="null"/>.</summary>
    public Estimate? Remaining(double confidence, double after = 0) => null;

    /// <inheritdoc/>
    public Estimate Within(double horizon, double confidence)
    {
        ModelInputException.NotNegative(horizon, "the horizon");
        return CountDistributions.MedianAndRange(count => Rate.CountAtMost(count, horizon), confidence);
    }

    /// <summary>The mean and range of the reports per unit of time, which are taken to stay as they are.</summary>
    public Estimate Intensity(double confidence, double after = 0) => Rate.Range(confidence);

    /// <summary>
    /// A target for the remaining defects is never met. One for the next period may be, and one for the MTTF unless the
    /// rate is rising.
    /// </summary>
    public Decision Decide(Targets targets, double confidence)
    {
        targets.Check(confidence);
        if (targets.MaxRemaining is not null || (trend.Rebounds && targets.MinMttf is not null))
            return Decision.NoEvidence;

        var chance = targets.WeakestChance(Rate.CountAtMost, Rate.AtMost);
        return chance >= confidence ? Decision.Stop(chance) : Decision.Continue(chance, wait: null);
    }

    /// <summary>Always <see langword="null"/>.</summary>
    public CheapestStop? Cheapest(Costs costs)
    {
        costs.Check();
        return null;
    }

    private static RecentRate Weigh(FailureLog log, double memory, double drift)
    {
        var events = 0.0;
        for (var i = 0; i < log.Rows.Length; i++)
        {
            var back = log.Layout == Layout.Grouped ? log.Rows[i].Length / 2 : 0;
            events += log.Rows[i].Failures * Math.Exp(-(log.Time - log.Ends[i] + back) / memory);
        }

        return RecentRate.FromEvents(events, memory * Precise.OneMinusExp(log.Time / memory), drift);
    }
}
