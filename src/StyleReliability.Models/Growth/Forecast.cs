using StyleReliability.Models.Numerics;

namespace StyleReliability.Models.Growth;

/// <summary>
/// The default forecast: one answer, with ranges that allow for a rate that drifts. Times are in the log's unit.
/// </summary>
public sealed class Forecast
{
    // No answer reaches further ahead than this many times the log's length.
    private const double LongestWait = 1000;
    private const double TimePrecision = 1e-6;
    private const double Median = 0.5;

    private readonly DecayPosterior decaying;
    private readonly DecayPosterior steady;

    /// <summary>Weighs the evidence of a log.</summary>
    public Forecast(FailureLog log)
        : this(log, Tuning.Shipped) { }

    internal Forecast(FailureLog log, Tuning tuning)
    {
        Log = log;
        Trend = Trend.Of(log);
        decaying = new(log, tuning, decays: true);
        steady = new(log, tuning, decays: false);
    }

    /// <summary>The evidence.</summary>
    public FailureLog Log { get; }

    /// <summary>Without growth, no number of remaining failures is given and no target for it is met.</summary>
    public Trend Trend { get; }

    // The prior assumes growth, so without it the rate is taken to stay as it is.
    private DecayPosterior Trusted => Trend.Growth ? decaying : steady;

    /// <summary>
    /// The median and range of the failures that endless testing of this kind would still find; <see langword="null"/>
    /// without growth.
    /// </summary>
    /// <param name="confidence">The chance that the range holds.</param>
    /// <param name="after">A further test time to come first.</param>
    /// <exception cref="ModelInputException">The confidence is not between 0 and 1.</exception>
    public Estimate? Remaining(double confidence, double after = 0) =>
        Trend.Growth ? Count(decaying, after, double.PositiveInfinity, confidence) : null;

    /// <summary>
    /// The median and range of the failures in a further test time, if the rate falls as it usually does.
    /// </summary>
    /// <exception cref="ModelInputException">
    /// The horizon is negative, or the confidence is not between 0 and 1.
    /// </exception>
    public Estimate Next(double horizon, double confidence) =>
        Count(decaying, 0, ModelInputException.NotNegative(horizon, "the horizon"), confidence);

    /// <summary>The mean and range of the failures in a further test time, if the recent rate holds.</summary>
    /// <exception cref="ModelInputException">
    /// The horizon is negative, or the confidence is not between 0 and 1.
    /// </exception>
    public Estimate AtCurrentRate(double horizon, double confidence) =>
        Count(steady, 0, ModelInputException.NotNegative(horizon, "the horizon"), confidence) with
        {
            Value = steady.MeanCount(0, horizon / Log.Time),
        };

    /// <summary>The mean and range of the failures per unit of time, now or after a further test time.</summary>
    /// <exception cref="ModelInputException">The confidence is not between 0 and 1.</exception>
    public Estimate Intensity(double confidence, double after = 0)
    {
        var tail = ModelInputException.TailOf(confidence);
        var shift = after / Log.Time;
        var mean = Trusted.MeanRate(shift);
        double Quantile(double level) =>
            Search.FirstTime(rate => Trusted.RateAtMost(rate, shift) >= level, mean, mean * LongestWait, TimePrecision)
            ?? mean;
        return new(mean / Log.Time, Quantile(tail) / Log.Time, Quantile(1 - tail) / Log.Time);
    }

    /// <summary>
    /// Says whether every target holds with a probability of at least <paramref name="confidence"/>, and if not, when
    /// it should.
    /// </summary>
    /// <exception cref="ModelInputException">
    /// There is no target, one is negative, or the confidence is not between 0 and 1.
    /// </exception>
    public Decision Decide(Targets targets, double confidence)
    {
        ModelInputException.TailOf(confidence);
        ModelInputException.Require(targets is not (null, null), $"there is no target to decide on");
        ModelInputException.NotNegative(targets.MaxRemaining ?? 0, "the most remaining defects");
        ModelInputException.Positive(targets.MinMttf ?? 1, "the least MTTF");
        if (!Trend.Growth && targets.MaxRemaining is not null)
            return new(Verdict.Continue, null, null);
        double Chance(double after) =>
            Math.Min(
                targets.MaxRemaining is { } most ? decaying.CountAtMost(most, after, double.PositiveInfinity) : 1,
                targets.MinMttf is { } least ? Trusted.RateAtMost(Log.Time / least, after) : 1
            );

        // A rate that is still rising is above anything that the log shows.
        if (Trend.Rebounds)
            return new(Verdict.Continue, null, null);
        var wait = Search.FirstTime(after => Chance(after) >= confidence, 1, LongestWait, TimePrecision);
        return new(wait == 0 ? Verdict.Stop : Verdict.Continue, Chance(0), wait * Log.Time);
    }

    /// <summary>
    /// Testing pays while the defects that it finds save more than it costs. <see langword="null"/> without growth.
    /// </summary>
    /// <exception cref="ModelInputException">A cost is negative, or testing is free.</exception>
    public CheapestStop? Cheapest(Costs costs)
    {
        var perLog = ModelInputException.Positive(costs.PerTestTime, "the cost of test time") * Log.Time;
        var inTest = ModelInputException.NotNegative(costs.PerDefectInTest, "the cost of a defect in test");
        var inField = ModelInputException.NotNegative(costs.PerDefectInField, "the cost of a defect in the field");
        double Cost(double stop) =>
            perLog * stop
            + inTest * decaying.MeanCount(0, stop)
            + inField * decaying.MeanCount(stop, double.PositiveInfinity);
        var best = Search.FirstTime(
            after => decaying.MeanRate(after) * (inField - inTest) <= perLog,
            1,
            LongestWait,
            TimePrecision
        );
        return Trend.Growth && best is { } time ? new(time * Log.Time, Cost(time), Cost(0)) : null;
    }

    private Estimate Count(DecayPosterior posterior, double from, double to, double confidence)
    {
        var tail = ModelInputException.TailOf(confidence);
        double Quantile(double level) =>
            Search.FirstCount(count => posterior.CountAtMost(count, from / Log.Time, to / Log.Time) >= level, 0);
        return new(Quantile(Median), Quantile(tail), Quantile(1 - tail));
    }
}
