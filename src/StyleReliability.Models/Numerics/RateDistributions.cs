namespace StyleReliability.Models.Numerics;

/// <summary>Distributions of a rate of events.</summary>
internal static class RateDistributions
{
    private const double MaxRateOverMean = 1000;
    private const double Precision = 1e-6;

    /// <summary>The mean and the range of a rate, from its chance of being at most a value.</summary>
    public static Estimate MeanAndRange(double mean, Func<double, double> atMost, double confidence)
    {
        var tail = ModelInputException.TailProbability(confidence);
        double Quantile(double level) =>
            Search.FirstTime(rate => atMost(rate) >= level, mean, mean * MaxRateOverMean, Precision) ?? mean;
        return new(mean, Quantile(tail), Quantile(1 - tail));
    }
}
