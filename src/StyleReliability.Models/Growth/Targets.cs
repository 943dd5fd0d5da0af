namespace StyleReliability.Models.Growth;

/// <summary>The most failures that may come within a time.</summary>
/// <param name="Count">How many.</param>
/// <param name="Horizon">From now, in the log's unit.</param>
public sealed record CountLimit(double Count, double Horizon);

/// <summary>What must hold before testing stops.</summary>
/// <param name="MaxRemaining">The most failures that may remain.</param>
/// <param name="MinMttf">The least mean time to failure, in the log's unit.</param>
public sealed record Targets(double? MaxRemaining = null, double? MinMttf = null)
{
    /// <summary>The most failures that may come in the next period.</summary>
    public CountLimit? MaxNext { get; init; }

    internal void Check(double confidence)
    {
        ModelInputException.TailProbability(confidence);
        ModelInputException.Require(this != new Targets(), $"there is no target to decide on");
        ModelInputException.NotNegative(MaxRemaining ?? 0, "the most remaining defects");
        ModelInputException.Positive(MinMttf ?? 1, "the least MTTF");
        ModelInputException.NotNegative(MaxNext?.Count ?? 0, "the most defects in the next period");
        ModelInputException.Positive(MaxNext?.Horizon ?? 1, "the horizon");
    }

    /// <summary>The chance that the weakest of them holds.</summary>
    /// <param name="countAtMost">The chance of at most a count within a horizon, which may be infinite.</param>
    /// <param name="rateAtMost">The chance that today's rate is at most a value.</param>
    internal double WeakestChance(Func<double, double, double> countAtMost, Func<double, double> rateAtMost)
    {
        var ofRemaining = MaxRemaining is { } max ? countAtMost(max, double.PositiveInfinity) : 1;
        var ofNext = MaxNext is { } next ? countAtMost(next.Count, next.Horizon) : 1;
        var ofRate = MinMttf is { } min ? rateAtMost(1 / min) : 1;
        return Math.Min(ofRemaining, Math.Min(ofNext, ofRate));
    }
}
