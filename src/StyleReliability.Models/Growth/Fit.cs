using StyleReliability.Models.Numerics;

namespace StyleReliability.Models.Growth;

/// <summary>How a fit ended.</summary>
public enum FitStatus
{
    /// <summary>The likelihood has a maximum.</summary>
    Ok,

    /// <summary>The maximum is on an edge, such as a total equal to the count found.</summary>
    Boundary,

    /// <summary>The likelihood keeps rising as the total grows, as it does on a log without growth.</summary>
    NoFiniteEstimate,

    /// <summary>The data cannot support the model.</summary>
    Unfit,
}

/// <summary>
/// A model fitted to a log. Times are in the log's unit, and whatever the fit cannot tell is <see langword="null"/>.
/// </summary>
public sealed class Fit
{
    // A range that reaches past this many times the count found is open.
    private const double MaxRangeWidth = 1e4;
    private const double MaxWait = 1e6;

    private readonly FailureLog log;
    private readonly Solution solution;

    internal Fit(GrowthModel model, FailureLog log, Solution solution)
    {
        Model = model;
        this.log = log;
        this.solution = solution;
    }

    /// <summary>The model.</summary>
    public GrowthModel Model { get; }

    /// <summary>How the fit ended.</summary>
    public FitStatus Status => solution.Status;

    /// <summary>Why there is no estimate, where there is none.</summary>
    public string? Reason => solution.Reason;

    /// <summary>The log-likelihood with all constants. With no finite estimate, that of the limit.</summary>
    public double? LogLikelihood =>
        Finite(solution.LogLikelihood - (log.Layout == Layout.Time ? log.Failures * Math.Log(log.Time) : 0));

    /// <summary>Akaike's criterion. Lower is better.</summary>
    public double? Aic => 2 * Model.ParameterCount - 2 * LogLikelihood;

    /// <summary>The fitted parameters, by the names in the manual.</summary>
    public IReadOnlyDictionary<string, double> Parameters => solution.Parameters.ToDictionary();

    /// <summary>The faults found and still to be found, in the models that have a limit.</summary>
    public double? TotalFaults => solution.Total;

    /// <summary>The total less the count found.</summary>
    public double? RemainingFaults => TotalFaults is { } total ? Math.Max(0, total - log.Failures) : null;

    /// <summary>The failures to expect per unit of time now.</summary>
    public double? Intensity => Finite(solution.Intensity?.Invoke(0) / log.Time);

    /// <summary>The mean time to failure now.</summary>
    public double? Mttf => Finite(solution.Mttf * log.Time ?? 1 / Intensity);

    /// <summary>
    /// The goodness of fit: the largest gap between the fitted and the seen cumulative count, as a share of all
    /// failures.
    /// </summary>
    public double? KolmogorovDistance =>
        solution.Mean is not { } mean
            ? null
            : Finite(
                log.Ends.Select(
                        (end, i) =>
                        {
                            var fitted = mean(end / log.Time);
                            var before =
                                log.Layout == Layout.Time ? log.Counts[i] - log.Rows[i].Failures : log.Counts[i];
                            return Math.Max(Math.Abs(fitted - log.Counts[i]), Math.Abs(fitted - before));
                        }
                    )
                    .Max() / log.Failures
            );

    /// <summary>The fitted cumulative count at a time from the start of testing.</summary>
    public double? MeanFailuresBy(double time) => Finite(solution.Mean?.Invoke(time / log.Time));

    /// <summary>The failures to expect in a further test time.</summary>
    public double? FailuresIn(double furtherTime) => Finite(solution.Further?.Invoke(furtherTime / log.Time));

    /// <summary>The chance of no failure over a mission that starts now.</summary>
    public double? Reliability(double missionTime) =>
        solution.Hazard is { } hazard ? Math.Exp(-hazard(missionTime / log.Time)) : null;

    /// <summary>The further test time after which the intensity is at most a target.</summary>
    public double? TimeToIntensity(double target) =>
        solution.Intensity is { } intensity ? TimeUntil(time => intensity(time) <= target * log.Time) : null;

    /// <summary>The further test time after which at most so many faults are expected to remain.</summary>
    public double? TimeToRemaining(double target) =>
        (RemainingFaults, solution.Further) is ({ } remaining, { } further)
            ? TimeUntil(time => remaining - further(time) <= target)
            : null;

    /// <summary>
    /// The profile-likelihood range of the total. Its upper end is infinite when the log sets no limit.
    /// </summary>
    /// <exception cref="ModelInputException">The confidence is not between 0 and 1.</exception>
    public Estimate? TotalRange(double confidence)
    {
        const double accuracy = 1e-4;
        const double stride = 1.5;
        var drop = Math.Pow(ModelInputException.NormalQuantile(confidence), 2) / 2;
        if (solution is not { Total: { } total, Profile: { } profile })
            return null;
        var min = profile(total) - drop;
        double Margin(double logTotal) => Math.Max(-drop * 10, profile(Math.Exp(logTotal)) - min);
        var found = Math.Log(log.Failures);
        var best = Math.Log(total);
        var low = Margin(found) >= 0 ? log.Failures : Math.Exp(Search.Root(Margin, found, best, accuracy));
        var from = best;
        var to = best + Math.Log(stride);
        while (from < found + Math.Log(MaxRangeWidth))
        {
            if (Margin(to) < 0)
                return new(total, Math.Min(low, total), Math.Exp(Search.Root(Margin, from, to, accuracy)));
            var step = 2 * (to - from);
            from = to;
            to += step;
        }

        return new(total, low, double.PositiveInfinity);
    }

    private static double? Finite(double? value) => value is { } number && double.IsFinite(number) ? number : null;

    private double? TimeUntil(Func<double, bool> holds) => Search.FirstTime(holds, 1, MaxWait) * log.Time;
}
