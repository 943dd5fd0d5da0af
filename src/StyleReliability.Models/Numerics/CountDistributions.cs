using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace StyleReliability.Models.Numerics;

/// <summary>Laws of counts whose mean is itself uncertain.</summary>
internal static class CountDistributions
{
    private const int Nodes = 81;
    private const double NodeStep = 0.125;

    // From here on a Poisson law is too sharp for the nodes, and the logarithm of a gamma law is close to normal.
    private const double LargeCount = 40;

    private static readonly double[] Scores = [.. Enumerable.Range(-Nodes / 2, Nodes).Select(i => i * NodeStep)];
    private static readonly double[] Weights = Array.ConvertAll(Scores, score => Normal.PDF(0, 1, score) * NodeStep);

    /// <summary>The chance of at most a count, under a negative binomial law.</summary>
    /// <param name="count">Its whole part is taken.</param>
    /// <param name="mean">The expected count.</param>
    /// <param name="excess">The variance over the mean, less 1.</param>
    public static double NegativeBinomialAtMost(double count, double mean, double excess) =>
        excess > 0 && mean > 0
            ? SpecialFunctions.BetaRegularized(mean / excess, Math.Floor(count) + 1, 1 / (1 + excess))
            : 1;

    /// <summary>The chance of at most a count, under a Poisson law whose mean is log-normal.</summary>
    public static double PoissonLogNormalAtMost(double count, double logMedian, double sigma)
    {
        var whole = Math.Floor(count);
        if (whole >= LargeCount)
        {
            var middle = whole + 0.5;
            return Normal.CDF(logMedian, Math.Sqrt(sigma * sigma + 1 / middle), Math.Log(middle));
        }

        var chance = 0.0;
        for (var i = 0; i < Nodes; i++)
            chance += Weights[i] * PoissonAtMost(whole, Math.Exp(logMedian + sigma * Scores[i]));
        return Math.Min(1, chance);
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

    private static double PoissonAtMost(double count, double mean)
    {
        var term = Math.Exp(-mean);
        var sum = term;
        for (var k = 1; k <= count; k++)
        {
            term *= mean / k;
            sum += term;
        }

        return sum;
    }
}
