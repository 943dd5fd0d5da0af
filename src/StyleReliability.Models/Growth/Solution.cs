namespace StyleReliability.Models.Growth;

/// <summary>A fitted model, in time rescaled so that the log ends at 1.</summary>
internal sealed record Solution(FitStatus Status, double LogLikelihood)
{
    /// <summary>A maximum must beat the limit curve's log-likelihood by this much.</summary>
    public const double Indistinct = 1e-6;

    /// <summary>A maximum that beats an edge by less than this is on the edge.</summary>
    public const double Rounding = 1e-9;

    public string? Reason { get; init; }

    public double? Total { get; init; }

    public IReadOnlyList<(string Name, double Value)> Parameters { get; init; } = [];

    /// <summary>The failures expected by a time, from the start.</summary>
    public Func<double, double>? Mean { get; init; }

    /// <summary>The failures expected in a further time, given what has been seen.</summary>
    public Func<double, double>? Further { get; init; }

    /// <summary>The intensity expected after a further time.</summary>
    public Func<double, double>? Intensity { get; init; }

    /// <summary>The hazard summed over a further time in which nothing fails.</summary>
    public Func<double, double>? Hazard { get; init; }

    /// <summary>The mean time to the next failure, where the model's is not one over its intensity.</summary>
    public double? Mttf { get; init; }

    /// <summary>The highest log-likelihood with the total held at a value.</summary>
    public Func<double, double>? Profile { get; init; }

    public static Solution Unfit(string reason) => new(FitStatus.Unfit, double.NaN) { Reason = reason };

    public static Solution Unbounded(double logLikelihood) =>
        new(FitStatus.NoFiniteEstimate, logLikelihood)
        {
            Reason = "the fit keeps improving as its parameters grow without limit",
        };
}
