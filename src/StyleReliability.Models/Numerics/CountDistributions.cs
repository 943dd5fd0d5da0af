using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace StyleReliability.Models.Numerics;

/// <summary>Laws of counts whose mean is itself uncertain.</summary>
internal static class CountDistributions
{
    // From here on the logarithm of a gamma law is close to normal.
    private const double LargeCount = 40;

    // A large count's Poisson law is sharper than the steps between the means of a mixture, which this smooths.
    private const double LogBlur = 0.04;

    private const double FarOut = 7;

    /// <summary>The chance of at most a count, under a negative binomial law.</summary>
    /// <param name="count">Its whole part is taken.</param>
    /// <param name="mean">The expected count.</param>
    /// <param name="excess">The variance over the mean, less 1.</param>
    public static double NegativeBinomialAtMost(double count, double mean, double excess) =>
        excess > 0 && mean > 0
            ? SpecialFunctions.BetaRegularized(mean / excess, Math.Floor(count) + 1, 1 / (1 + excess))
            : 1;

    /// <summary>The chance of at most a count, under a Poisson law whose mean is one of many.</summary>
    public static double PoissonMixtureAtMost(double count, IEnumerable<(double Mean, double Weight)> means)
    {
        var whole = Math.Floor(count);
        var middle = whole + 0.5;
        var sigma = Math.Sqrt(1 / middle + LogBlur * LogBlur);
        double AtMost(double mean) =>
            whole < LargeCount
                ? PoissonAtMost(whole, mean)
                : NormalAtMost(Math.Log(middle / Math.Max(0, mean)) / sigma);
        return Math.Min(1, means.Sum(part => part.Weight * AtMost(part.Mean)));
    }

    /// <summary>
    /// The chance of at most a count of independent events, by the binomial law that has their mean and variance.
    /// </summary>
    public static double BinomialAtMost(double count, double mean, double variance)
    {
        const double leastChance = 1e-6;
        if (mean <= 0)
            return 1;

        var whole = Math.Floor(count);
        var chance = Math.Clamp(1 - variance / mean, leastChance, 1);
        var trials = mean / chance;
        return whole >= trials ? 1 : SpecialFunctions.BetaRegularized(trials - whole, whole + 1, 1 - chance);
    }

    /// <summary>The median and the range of a count, from its chance of being at most a number.</summary>
    public static Estimate MedianAndRange(Func<double, double> atMost, double confidence)
    {
        var tail = ModelInputException.TailProbability(confidence);
        double Quantile(double level) => Search.FirstCount(count => atMost(count) >= level, 0);
        return new(Quantile(0.5), Quantile(tail), Quantile(1 - tail));
    }

    /// <summary>Draws a count whose variance is its mean times a dispersion of 1 or more.</summary>
    public static int Draw(Random random, double mean, double dispersion = 1)
    {
        const double negligible = 1e-9;
        const double largest = 1e7;
        if (dispersion > 1 + negligible && mean > negligible)
            mean = Gamma.Sample(random, mean / (dispersion - 1), 1 / (dispersion - 1));
        return mean > negligible ? Poisson.Sample(random, Math.Min(mean, largest)) : 0;
    }

    // Most parts of a mixture lie far out, where the error function is wasted.
    private static double NormalAtMost(double score) =>
        score switch
        {
            < -FarOut => 0,
            > FarOut => 1,
            _ => Normal.CDF(0, 1, score),
        };

    private static double PoissonAtMost(double count, double mean)
    {
        var term = Math.Exp(-mean);
        var sum = term;
        for (var k = 1; k <= count && term > 0; k++)
        {
            term *= mean / k;
            sum += term;
        }

        return sum;
    }
}
