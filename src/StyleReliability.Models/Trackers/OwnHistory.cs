namespace StyleReliability.Models.Trackers;

/// <summary>The sums of the weights, of weight·error, and of weight·error².</summary>
internal readonly record struct WeightedErrors(double Weights, double Sum, double Squares)
{
    public WeightedErrors Add(double error, double weight) =>
        new(Weights + weight, Sum + weight * error, Squares + weight * error * error);
}

/// <summary>What a team's past says of the plain curve's errors, which are in the logarithm of a count.</summary>
/// <param name="Level">Their mean, shrunk toward 0.</param>
/// <param name="LogVariance">The logarithm of their variance around it, shrunk toward 0.</param>
/// <param name="Shrinkage">From 1 with no evidence, down to 0 where the team's own mean is taken whole.</param>
internal readonly record struct TeamEffect(double Level, double LogVariance, double Shrinkage)
{
    // No real tracker that the constants were fitted to goes further.
    private const double MaxLevel = 1.5;

    public static TeamEffect Unknown { get; } = new(Level: 0, LogVariance: 0, Shrinkage: 1);

    /// <summary>
    /// The normal model with an unknown mean and variance. Each has a prior of weight 1, so the less the errors scatter,
    /// the sooner their mean is believed.
    /// </summary>
    public static TeamEffect Estimate(WeightedErrors errors)
    {
        var (weights, sum, squares) = errors;
        if (weights <= 0)
            return Unknown;

        var variance = (squares - sum * (sum / weights) + 1) / (weights + 1);
        var level = Math.Clamp(sum / (weights + variance), -MaxLevel, MaxLevel);
        return new(level, Math.Log(variance), variance / (weights + variance));
    }
}

/// <summary>A team's effect on the next 90 days, and on all that is still to come.</summary>
internal sealed record OwnHistory(TeamEffect Quarter, TeamEffect Ever)
{
    public static OwnHistory None { get; } = new(TeamEffect.Unknown, TeamEffect.Unknown);
}
