using MathNet.Numerics.Distributions;

namespace StyleReliability.Models.Lifetimes;

/// <summary>
/// A test of fit that allows for the parameters having been fitted to the same sample. A small p speaks against the
/// law.
/// </summary>
internal sealed record FitTest(double Statistic, double P, int? Freedom = null)
{
    private const int Replicates = 199;
    private const int MaxReplicateSize = 300;
    private const int FailuresPerBin = 5;
    private const int MaxBins = 20;

    /// <summary>
    /// The largest gap to the Kaplan–Meier curve. p comes from a seeded parametric bootstrap that refits each
    /// replicate.
    /// </summary>
    public static FitTest Kolmogorov(LifeSample sample, LifeFamily family, LifeDistribution law)
    {
        var random = new Random(1);
        var distance = Distance(sample, law);
        var cutOff = CutOffs(sample, random);

        // The law of √n·D settles as n grows, so a large sample is tested with smaller replicates.
        var size = (int)Math.Min(sample.Lives.Length, (long)MaxReplicateSize * sample.Lives.Length / sample.Failures);
        var fitted = 1;
        var worse = 1;
        for (var i = 0; i < Replicates; i++)
        {
            var replicate = new LifeSample(Enumerable.Range(0, size).Select(_ => Draw(law.Sample(random), cutOff())));
            if (family.Fit(replicate) is not { } refitted)
                continue;
            fitted++;
            if (Distance(replicate, refitted) * Math.Sqrt(size) >= distance * Math.Sqrt(sample.Lives.Length))
                worse++;
        }

        return new(distance, (double)worse / fitted);
    }

    /// <summary>
    /// χ² over bins that the law makes equally likely. Censored samples compare failures with the hazard that the units
    /// ran through (Akritas, 1988). <see langword="null"/> when there are too few failures.
    /// </summary>
    public static FitTest? Pearson(LifeSample sample, LifeDistribution law)
    {
        var complete = sample.Failures == sample.Lives.Length;
        var bins = Math.Min(MaxBins, sample.Failures / FailuresPerBin);
        var freedom = bins - law.Parameters.Count - (complete ? 1 : 0);
        if (freedom < 1)
            return null;
        var hazards = Array.ConvertAll(sample.Lives, life => law.At(life.Time).Hazard);
        var reach = complete ? 1 : law.At(sample.Lives[^1].Time).Fails;
        double Edge(int bin) => bin == bins ? double.PositiveInfinity : -Math.Log(1 - reach * bin / bins);
        var statistic = Enumerable
            .Range(0, bins)
            .Sum(bin =>
            {
                var from = Edge(bin);
                var to = Edge(bin + 1);
                var seen = hazards
                    .Where(
                        (hazard, i) => !sample.Lives[i].Censored && hazard >= from && (hazard < to || bin == bins - 1)
                    )
                    .Count();
                var expected = complete
                    ? (double)sample.Failures / bins
                    : hazards.Sum(hazard => Math.Clamp(hazard, from, to) - from);
                return Math.Pow(seen - expected, 2) / expected;
            });
        return new(statistic, double.IsFinite(statistic) ? 1 - ChiSquared.CDF(freedom, statistic) : 0, freedom);
    }

    private static Life Draw(double life, double cutOff) =>
        new(Math.Clamp(Math.Min(life, cutOff), double.Epsilon, double.MaxValue), cutOff < life);

    private static double Distance(LifeSample sample, LifeDistribution law)
    {
        var before = 1.0;
        var largest = 0.0;
        foreach (var point in sample.Empirical())
        {
            var fitted = law.At(point.Time).Works;
            largest = Math.Max(largest, Math.Max(Math.Abs(fitted - before), Math.Abs(fitted - point.Reliability)));
            before = point.Reliability;
        }

        return largest;
    }

    // Draws the times at which units are withdrawn, from the Kaplan–Meier curve with the roles of failure and censoring
    // exchanged.
    private static Func<double> CutOffs(LifeSample sample, Random random)
    {
        var curve = new LifeSample(sample.Lives.Select(life => life with { Censored = !life.Censored })).Empirical();
        var shares = curve.ConvertAll(point => 1 - point.Reliability);
        return () =>
        {
            var found = shares.BinarySearch(random.NextDouble());
            var index = found < 0 ? ~found : found;
            return index < curve.Count ? curve[index].Time : double.PositiveInfinity;
        };
    }
}
