using MathNet.Numerics;
using StyleReliability.Models.Numerics;

namespace StyleReliability.Models.Counting;

/// <summary>Mills's estimate (1972): real faults are taken to be found in the same share as seeded ones.</summary>
public sealed class Seeding
{
    private const double Negligible = 1e-17;

    private readonly double seeded;
    private readonly double seededFound;
    private readonly double realFound;

    /// <summary>Records an experiment.</summary>
    /// <exception cref="ModelInputException">
    /// A count is negative, nothing was seeded, or more were found than seeded.
    /// </exception>
    public Seeding(int seeded, int seededFound, int realFound)
    {
        this.seeded = ModelInputException.Positive(seeded, "the number of seeded faults");
        this.seededFound = ModelInputException.NotNegative(seededFound, "the number of seeded faults found");
        this.realFound = ModelInputException.NotNegative(realFound, "the number of real faults found");
        ModelInputException.Require(
            seededFound <= seeded,
            $"more seeded faults were found ({seededFound}) than were seeded ({seeded})"
        );
    }

    /// <summary>
    /// The real faults, found or not, with an exact hypergeometric range. With no seeded fault found, only the lower
    /// end is finite.
    /// </summary>
    /// <exception cref="ModelInputException">The confidence is not between 0 and 1.</exception>
    public Estimate Total(double confidence)
    {
        var tail = ModelInputException.TailProbability(confidence);
        var low = Search.FirstCount(total => AtMost(seededFound, total) > tail, realFound);
        if (seededFound == 0)
            return new(double.PositiveInfinity, low, double.PositiveInfinity);
        var high = Search.FirstCount(total => 1 - AtMost(seededFound - 1, total) <= tail, realFound) - 1;
        var estimate = realFound * seeded / seededFound;
        return new(estimate, Math.Min(low, Math.Floor(estimate)), Math.Max(high, Math.Ceiling(estimate)));
    }

    /// <summary>The confidence in the claim that there were at most so many real faults (Richards, 1974).</summary>
    /// <exception cref="ModelInputException">The claim is negative.</exception>
    public double ClaimConfidence(int claim)
    {
        if (realFound > ModelInputException.NotNegative(claim, "the claim") || seededFound == 0)
            return 0;
        return Math.Exp(LogChoose(seeded, seededFound - 1) - LogChoose(seeded + claim + 1, claim + seededFound));
    }

    private static double LogChoose(double n, double k) =>
        SpecialFunctions.GammaLn(n + 1) - SpecialFunctions.GammaLn(k + 1) - SpecialFunctions.GammaLn(n - k + 1);

    // The chance that at most so many of the faults found are seeded ones. The side away from the mean is summed, since
    // its terms fall.
    private double AtMost(double max, double total)
    {
        var drawn = seededFound + realFound;
        var min = Math.Max(0, drawn - total);
        var largest = Math.Min(seeded, drawn);
        if (max < min)
            return 0;
        if (max >= largest)
            return 1;
        var downward = max < drawn * seeded / (seeded + total);
        double sum = 0,
            term = 1;
        for (var k = downward ? max : max + 1; k >= min && k <= largest && term > Negligible; k += downward ? -1 : 1)
        {
            sum += term = Math.Exp(
                LogChoose(seeded, k) + LogChoose(total, drawn - k) - LogChoose(seeded + total, drawn)
            );
        }

        return downward ? sum : 1 - sum;
    }
}
