using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace StyleReliability.Models.Lifetimes;

/// <summary>The normal law with its weight below zero cut off: R(t) = Φ((mean − t) / sd) / Φ(mean / sd).</summary>
/// <param name="mean">Of the normal law before the cut. It may be below zero.</param>
/// <param name="sd">Of that law too.</param>
internal sealed class TruncatedNormal(double mean, double sd)
{
    /// <summary>Further below zero, in standard deviations, the law cannot be told from the exponential.</summary>
    public const double MinStandardMean = -21;

    // Over less than this, a difference of two values of Φ loses more digits than the midpoint rule does.
    private const double Narrow = 1e-5;

    private readonly double kept = Phi(mean / sd);

    public double MeanLife => MeanBeyond(0);

    /// <summary>The mean life of the law with an sd of 1.</summary>
    public static double StandardMeanLife(double standardMean) => new TruncatedNormal(standardMean, 1).MeanLife;

    public Survival At(double time)
    {
        var z = (time - mean) / sd;
        if (time / sd < Narrow)
            return FromFailing(time * Math.Exp(LogDensity(time / 2)));
        var works = Phi(-z) / kept;
        return new(works, z < 0 ? (Phi(z) - Phi(-mean / sd)) / kept : 1 - works);
    }

    public double LogDensity(double time) => Normal.PDFLn(mean, sd, time) - Math.Log(kept);

    public double MeanBeyond(double time)
    {
        var z = (time - mean) / sd;
        return sd * Math.Max(0, Normal.PDF(0, 1, z) - z * Phi(-z)) / kept;
    }

    public double Sample(Random random)
    {
        if (mean <= 0)
            return Math.Max(
                0,
                mean + sd * Constants.Sqrt2 * SpecialFunctions.ErfcInv(2 * kept * (1 - random.NextDouble()))
            );
        while (true)
        {
            if (Normal.Sample(random, mean, sd) is > 0 and var life)
                return life;
        }
    }

    private static double Phi(double z) => SpecialFunctions.Erfc(-z / Constants.Sqrt2) / 2;

    private static Survival FromFailing(double fails) => new(1 - fails, fails);
}
