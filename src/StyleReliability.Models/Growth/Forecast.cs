using MathNet.Numerics.Distributions;
using StyleReliability.Models.Numerics;

namespace StyleReliability.Models.Growth;

/// <summary>
/// The forecast for one test campaign: one answer, with ranges that allow for a rate that drifts. Times are in the
/// log's unit.
/// </summary>
public sealed class Forecast : IForecast
{
    // A future starts from the log in this many periods, so that its cost does not depend on the log's size.
    private const int CoarsePeriods = 60;

    private readonly ForecastConstants constants;

    /// <summary>Weighs the evidence of a log.</summary>
    public Forecast(FailureLog log)
        : this(log, ForecastConstants.Shipped) { }

    internal Forecast(FailureLog log, ForecastConstants constants)
    {
        this.constants = constants;
        Log = log;
        Trend = Trend.Of(log);
    }

    /// <summary>The evidence.</summary>
    public FailureLog Log { get; }

    /// <summary>Without growth, no number of remaining failures is given and no target for it is met.</summary>
    public Trend Trend { get; }

    /// <summary>
    /// Whether the log runs on the calendar, where testing comes in rounds. Without growth, the range of
    /// <see cref="Next"/> then leaves room for another round.
    /// </summary>
    public bool IsByCalendar { get; init; }

    /// <summary>Pearson's χ² per degree of freedom for one steady decay, and at least 1.</summary>
    internal double Misfit => Decaying.Misfit;

    private DecayPosterior Decaying => field ??= new(Log, constants, decays: true);

    private DecayPosterior Steady => field ??= new(Log, constants, decays: false);

    // The prior assumes growth, so without it the rate is taken to stay as it is.
    private DecayPosterior Trusted => Trend.Growth ? Decaying : Steady;

    /// <summary>
    /// The median and range of the failures that endless testing of this kind would still find; <see langword="null"/>
    /// without growth.
    /// </summary>
    /// <param name="confidence">The chance that the range holds.</param>
    /// <param name="after">A further test time to come first.</param>
    /// <exception cref="ModelInputException">The confidence is not between 0 and 1.</exception>
    public Estimate? Remaining(double confidence, double after = 0) =>
        Trend.Growth ? RemainingIfItFalls(confidence, after) : null;

    /// <summary>
    /// The median and range of the failures in a further test time, if the rate falls as it usually does.
    /// </summary>
    /// <exception cref="ModelInputException">The horizon is negative, or the confidence is not between 0 and
    /// 1.</exception>
    public Estimate Next(double horizon, double confidence)
    {
        var next = Count(Decaying, 0, ModelInputException.NotNegative(horizon, "the horizon"), confidence);
        if (!IsByCalendar || Trend.Growth)
            return next;

        var (average, spread) = AnotherRound(horizon);
        var withRound = Math.Round(average + spread * ModelInputException.NormalQuantile(confidence));
        return next with { High = Math.Max(next.High, withRound) };
    }

    /// <inheritdoc/>
    Estimate IForecast.Within(double horizon, double confidence) => Next(horizon, confidence);

    /// <summary>
    /// The mean and range of the failures in a further test time, if the current <see cref="Intensity"/> holds.
    /// </summary>
    /// <exception cref="ModelInputException">The horizon is negative, or the confidence is not between 0 and
    /// 1.</exception>
    public Estimate AtCurrentRate(double horizon, double confidence)
    {
        var share = ModelInputException.NotNegative(horizon, "the horizon") / Log.Time;
        var range = CountDistributions.MedianAndRange(
            count => Trusted.CountAtMostIfRateHolds(count, share),
            confidence
        );
        return range with { Value = Trusted.MeanRate(0) * share };
    }

    /// <summary>The mean and range of the failures per unit of time, now or after a further test time.</summary>
    /// <exception cref="ModelInputException">The confidence is not between 0 and 1.</exception>
    public Estimate Intensity(double confidence, double after = 0)
    {
        var shift = after / Log.Time;
        double AtMost(double rate) => Trusted.RateAtMost(rate, shift);
        var (mean, low, high) = RateDistributions.MeanAndRange(Trusted.MeanRate(shift), AtMost, confidence);
        return new(mean / Log.Time, low / Log.Time, high / Log.Time);
    }

    /// <summary>
    /// Says whether every target holds with a probability of at least <paramref name="confidence"/>, and if not, when
    /// it should.
    /// </summary>
    /// <exception cref="ModelInputException">There is no target, one is negative, or the confidence is not between 0
    /// and 1.</exception>
    public Decision Decide(Targets targets, double confidence)
    {
        targets.Check(confidence);
        if (Chance(targets) is not { } chance)
            return Decision.NoEvidence;
        if (chance >= confidence)
            return Decision.Stop(chance);
        return Decision.Continue(chance, Trend.Growth ? Wait(targets, confidence) : null);
    }

    double? IForecast.Chance(Targets targets) => Chance(targets);

    /// <summary>
    /// Testing pays while the defects that it finds save more than it costs. <see langword="null"/> without growth, or
    /// when that time is over three times the log's length.
    /// </summary>
    /// <exception cref="ModelInputException">A cost is negative, or testing is free.</exception>
    public CheapestStop? Cheapest(Costs costs)
    {
        var cheapest = costs.Cheapest(
            after => Decaying.MeanRate(after / Log.Time) / Log.Time,
            after => Decaying.MeanCount(after / Log.Time, double.PositiveInfinity),
            Log.Time
        );
        return Trend.Growth ? cheapest : null;
    }

    /// <summary>The chance of no failure in a further time, if the rate falls as it usually does.</summary>
    internal double ChanceOfNone(double horizon) => Decaying.CountAtMost(0, 0, horizon / Log.Time);

    internal Estimate RemainingIfItFalls(double confidence, double after) =>
        Count(Decaying, after, double.PositiveInfinity, confidence);

    /// <summary>
    /// The chance that the weakest target holds; <see langword="null"/> when the trend gives no ground for one.
    /// </summary>
    internal double? Chance(Targets targets)
    {
        // A rate that is still rising is above anything that the log shows.
        if (Trend.Rebounds || (!Trend.Growth && targets.MaxRemaining is not null))
            return null;

        return targets.WeakestChance(CountAtMost, rate => Trusted.RateAtMost(rate * Log.Time, 0));
    }

    // Without growth, the count must also hold if the rate stays as it is, or if another round comes.
    private double CountAtMost(double count, double horizon)
    {
        var ifItFalls = Decaying.CountAtMost(count, 0, horizon / Log.Time);
        if (Trend.Growth)
            return ifItFalls;

        var (average, spread) = AnotherRound(horizon);
        var withRound = IsByCalendar && spread > 0 ? Normal.CDF(average, spread, count) : 1;
        return Math.Min(ifItFalls, Math.Min(withRound, Steady.CountAtMost(count, 0, horizon / Log.Time)));
    }

    // The count at the log's average rate, and how far a round of testing may lift it.
    private (double Average, double Spread) AnotherRound(double horizon)
    {
        var average = Log.Failures * horizon / Log.Time;
        return (average, constants.Burst * Math.Sqrt(average));
    }

    private Estimate? Wait(Targets targets, double confidence)
    {
        var futures = new RateScenarios(Log, constants);
        var past = Coarse();

        WaitSimulation.Future Begin(double rank, Random random)
        {
            var draw = futures.Draw(rank, random);
            var periods = new List<Interval>(past);
            return (from, to) =>
            {
                periods.Add(new(to - from, draw(from / Log.Time, to / Log.Time)));
                return new Forecast(FailureLog.FromPeriods(periods), constants).Chance(targets) >= confidence;
            };
        }

        return WaitSimulation.Run(Begin, Log.Time, confidence);
    }

    private List<Interval> Coarse()
    {
        var width = Log.Time / CoarsePeriods;
        int FoundBy(int period) => period == 0 ? 0 : (int)Math.Round(Log.FailuresBy(period * width));
        return [.. Enumerable.Range(0, CoarsePeriods).Select(i => new Interval(width, FoundBy(i + 1) - FoundBy(i)))];
    }

    private Estimate Count(DecayPosterior posterior, double from, double to, double confidence) =>
        CountDistributions.MedianAndRange(
            count => posterior.CountAtMost(count, from / Log.Time, to / Log.Time),
            confidence
        );
}
