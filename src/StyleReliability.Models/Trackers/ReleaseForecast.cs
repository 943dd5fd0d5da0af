using MathNet.Numerics.Distributions;
using StyleReliability.Models.Growth;
using StyleReliability.Models.Numerics;

namespace StyleReliability.Models.Trackers;

/// <summary>
/// The reports still to come against one release. They end because users move on, too, so they are not the faults in
/// its code. <see cref="ReleaseHistory.Forecast"/> makes one.
/// </summary>
public sealed class ReleaseForecast : IForecast
{
    // On real trackers, the reports to come arrive as if each waited an exponential time with this mean, in days.
    private const double MeanDelay = 86;
    private const double RateDrift = 0.5;

    private readonly ReleaseFeatures features;
    private readonly ReleaseConstants constants;
    private readonly double evidence;
    private readonly double day;

    /// <param name="features">What the tracker shows.</param>
    /// <param name="evidence">The days from the first report to today, both included.</param>
    /// <param name="day">The length of a day in the unit of the answers.</param>
    /// <param name="constants">The constants.</param>
    internal ReleaseForecast(ReleaseFeatures features, double evidence, double day, ReleaseConstants constants)
    {
        this.features = features;
        this.evidence = evidence;
        this.day = day;
        this.constants = constants;
    }

    /// <summary>The reports so far.</summary>
    public int Seen => features.Seen;

    /// <summary>Whether there are under 20 reports, so that the range is wider than usual.</summary>
    public bool IsRough => Seen < ReleaseFeatures.FirmReports;

    /// <summary>
    /// Its share of the recent reports against it and newer releases; <see langword="null"/> when it is the only one
    /// known.
    /// </summary>
    public double? Share => features.Share;

    private double LogMedian => features.LogMedian(constants);

    /// <summary>The median and range of the reports still to come.</summary>
    /// <exception cref="ModelInputException">The confidence is not between 0 and 1.</exception>
    public Estimate ToCome(double confidence) => Count(share: 1, confidence);

    /// <summary>Never <see langword="null"/>.</summary>
    public Estimate? Remaining(double confidence, double after = 0) => Count(ShareLeft(after), confidence);

    /// <inheritdoc/>
    public Estimate Within(double horizon, double confidence) =>
        Count(1 - ShareLeft(ModelInputException.NotNegative(horizon, "the horizon")), confidence);

    /// <inheritdoc/>
    public Estimate Intensity(double confidence, double after = 0)
    {
        var rate = RateOf(features, evidence);
        return (rate with { Mean = rate.Mean * ShareLeft(after) }).Range(confidence);
    }

    /// <inheritdoc/>
    public Decision Decide(Targets targets, double confidence)
    {
        targets.Check(confidence);
        var chance = Chance(targets);
        if (chance >= confidence)
            return Decision.Stop(chance);

        WaitSimulation.Future Begin(double rank, Random random) => FutureOf(rank, random, targets, confidence);
        return Decision.Continue(chance, WaitSimulation.Run(Begin, evidence * day, confidence));
    }

    bool IForecast.Meets(Targets targets, double confidence) => Chance(targets) >= confidence;

    /// <inheritdoc/>
    public CheapestStop? Cheapest(Costs costs)
    {
        var mean = Math.Exp(LogMedian + Math.Pow(features.Sigma(constants), 2) / 2);
        double Left(double after) => mean * ShareLeft(after);
        return costs.Cheapest(after => Left(after) / (MeanDelay * day), Left, evidence * day);
    }

    /// <summary>The chance that the weakest target holds.</summary>
    internal double Chance(Targets targets) => Chance(features, evidence, targets);

    private double Chance(ReleaseFeatures shown, double days, Targets targets)
    {
        var ofCount = targets.MaxRemaining is { } max
            ? CountDistributions.PoissonLogNormalAtMost(max, shown.LogMedian(constants), shown.Sigma(constants))
            : 1;
        var ofRate = targets.MinMttf is { } min ? RateOf(shown, days).AtMost(1 / min) : 1;
        return Math.Min(ofCount, ofRate);
    }

    // As users move on, the reports that this release no longer gets go to newer ones.
    private WaitSimulation.Future FutureOf(double rank, Random random, Targets targets, double confidence)
    {
        var total = Math.Exp(Normal.InvCDF(LogMedian, features.Sigma(constants), rank));
        var perDayInAll = (features.Medium + (features.Newer ?? 0)) / ReleaseFeatures.MediumMemory;
        var shown = features;
        return (from, to) =>
        {
            var days = (to - from) / day;
            var reports = CountDistributions.Draw(random, total * (ShareLeft(from) - ShareLeft(to)));
            shown = shown.After(days, reports, Math.Max(0, perDayInAll * days - reports));
            return Chance(shown, evidence + to / day, targets) >= confidence;
        };
    }

    private RecentRate RateOf(ReleaseFeatures shown, double days)
    {
        var weightedDays =
            Precise.OneMinusExp(days / ReleaseFeatures.MediumMemory)
            / Precise.OneMinusExp(1 / ReleaseFeatures.MediumMemory);

        // Quiet days beyond the memory are evidence too.
        return RecentRate.FromEvents(shown.Medium, Math.Max(weightedDays, shown.Quiet) * day, RateDrift);
    }

    private double ShareLeft(double after) => Math.Exp(-after / (MeanDelay * day));

    private Estimate Count(double share, double confidence)
    {
        var logMedian = LogMedian + Math.Log(Math.Max(share, double.Epsilon));
        var sigma = features.Sigma(constants);
        return CountDistributions.MedianAndRange(
            count => CountDistributions.PoissonLogNormalAtMost(count, logMedian, sigma),
            confidence
        );
    }
}
