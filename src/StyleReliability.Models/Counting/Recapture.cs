using StyleReliability.Models.Numerics;

namespace StyleReliability.Models.Counting;

/// <summary>One formula's estimate of all defects.</summary>
/// <param name="Name"><c>lincoln-petersen</c>, <c>chapman</c>, <c>jackknife</c>, <c>mt</c> or <c>chao</c>.</param>
/// <param name="TotalFaults"><see langword="null"/> where the formula needs an overlap and there is none.</param>
public sealed record Estimator(string Name, double? TotalFaults);

/// <summary>Estimates all defects from how much independent reviews overlap.</summary>
public sealed class Recapture
{
    private const double MaxTotal = 1e15;

    private readonly int[] found;
    private readonly double once;
    private readonly double twice;

    private Recapture(int[] found, long distinct, long once, long twice)
    {
        ModelInputException.Require(
            distinct is > 0 and <= int.MaxValue,
            $"the reviewers found {distinct} defects, which gives nothing to estimate from"
        );
        this.found = found;
        Distinct = (int)distinct;
        this.once = once;
        this.twice = twice;
    }

    /// <summary>The different defects found.</summary>
    public int Distinct { get; }

    /// <summary>Every estimator that applies, the leading one first.</summary>
    public IReadOnlyList<Estimator> Estimators
    {
        get
        {
            var share = (found.Length - 1.0) / found.Length;
            Estimator[] general =
            [
                new("jackknife", Distinct + once * share),
                new("mt", Mt()),
                new("chao", Distinct + share * once * (once - 1) / (2 * (twice + 1))),
            ];
            if (found.Length > 2)
                return general;
            var lincoln = new Estimator("lincoln-petersen", twice > 0 ? (double)found[0] * found[1] / twice : null);
            var chapman = new Estimator("chapman", (found[0] + 1.0) * (found[1] + 1.0) / (twice + 1) - 1);
            return twice > 0 ? [lincoln, chapman, .. general] : [chapman, lincoln, .. general];
        }
    }

    /// <summary>From each reviewer's count and the defects that all of them found, with no other overlap.</summary>
    /// <exception cref="ModelInputException">
    /// There are under two reviewers, or more defects in common than one of them found.
    /// </exception>
    public static Recapture FromCounts(IReadOnlyList<int> found, int common)
    {
        RequireReviewers(found.Count);
        ModelInputException.NotNegative(Math.Min(common, found.Min()), "a count");
        ModelInputException.Require(
            common <= found.Min(),
            $"{common} defects are in common, but one reviewer found only {found.Min()}"
        );
        var once = found.Sum(count => (long)count - common);
        return new([.. found], once + common, once, found.Count == 2 ? common : 0);
    }

    /// <summary>From the defects that each reviewer found.</summary>
    /// <exception cref="ModelInputException">There are under two reviewers, or no defects.</exception>
    public static Recapture FromReviews(IReadOnlyList<IReadOnlySet<string>> reviews)
    {
        RequireReviewers(reviews.Count);
        var times = reviews.SelectMany(review => review).CountBy(defect => defect).Select(pair => pair.Value).ToList();
        return new(
            [.. reviews.Select(review => review.Count)],
            times.Count,
            times.Count(count => count == 1),
            times.Count(count => count == 2)
        );
    }

    /// <summary>
    /// The leading estimate. Its range is exact for two reviewers, and for more is log-normal in the unseen defects
    /// (Chao, 1987).
    /// </summary>
    /// <exception cref="ModelInputException">The confidence is not between 0 and 1.</exception>
    public Estimate Total(double confidence)
    {
        var z = ModelInputException.NormalQuantile(confidence);
        var total = Estimators[0].TotalFaults!.Value;
        if (found.Length == 2)
        {
            // One reviewer's finds are the other's seeded faults.
            var others = new Seeding(found.Max(), (int)twice, found.Min() - (int)twice).Total(confidence);
            return new(total, Math.Min(total, others.Low + found.Max()), Math.Max(total, others.High + found.Max()));
        }

        var unseen = total - Distinct;
        var variance = unseen * (2 - 1.0 / found.Length);
        var factor = unseen > 0 ? Math.Exp(z * Math.Sqrt(Math.Log(1 + variance / (unseen * unseen)))) : 1;
        return new(total, Distinct + unseen / factor, Distinct + unseen * factor);
    }

    private static void RequireReviewers(int count) =>
        ModelInputException.Require(count >= 2, $"at least 2 reviewers are needed, but there are {count}");

    private double? Mt()
    {
        if (once == Distinct)
            return null;
        return found.Max() == Distinct
            ? Distinct
            : Search.Threshold(
                total => Precise.Log1P(-Distinct / total) > found.Sum(count => Precise.Log1P(-count / total)),
                Distinct,
                MaxTotal
            );
    }
}
