namespace StyleReliability.Models.Growth;

/// <summary>
/// The tuned constants of the default forecast. A memory is the share of all failures over which a bin's weight
/// falls by e.
/// </summary>
/// <param name="ShortestMemory">The memory for a log that one steady decay does not explain at all.</param>
/// <param name="SteadyMemory">What is added to it for a log that one explains fully.</param>
/// <param name="PriorMedian">Of the decay over the log's length.</param>
/// <param name="PriorSigma">Of that decay's logarithm.</param>
/// <param name="Drift">How far the coming rate may stray from the curve, as a coefficient of variation.</param>
internal sealed record ForecastConstants(
    double ShortestMemory,
    double SteadyMemory,
    double PriorMedian,
    double PriorSigma,
    double Drift
)
{
    public static readonly ForecastConstants Shipped = new(
        ShortestMemory: 0.1,
        SteadyMemory: 0.4,
        PriorMedian: 2,
        PriorSigma: 0.75,
        Drift: 0.5
    );

    /// <summary>The room for another round of testing, in multiples of the noise of a steady rate.</summary>
    public double Burst { get; init; } = 8;

    /// <summary>The decay so many standard deviations from the prior's median.</summary>
    public double DecayAt(double score) => PriorMedian * Math.Exp(PriorSigma * score);
}
