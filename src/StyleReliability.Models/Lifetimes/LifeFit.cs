namespace StyleReliability.Models.Lifetimes;

/// <summary>A life law fitted to a sample, with its tests. They need exact times of units that were watched from new.</summary>
internal sealed record LifeFit(
    LifeDistribution Law,
    double LogLikelihood,
    Estimate Mttf,
    FitTest? Kolmogorov,
    FitTest? Pearson
)
{
    public double Aic => 2 * Law.Parameters.Count - 2 * LogLikelihood;

    /// <summary>Every family that the sample supports, best first.</summary>
    public static List<LifeFit> All(LifeSample sample, double confidence)
    {
        ModelInputException.Require(
            sample.Failures >= 2,
            $"at least 2 failures are needed, but there are {sample.Failures}"
        );
        ModelInputException.TailProbability(confidence);
        var isTestable = !sample.HasIntervals && !sample.HasLateEntries;
        var fits = LifeFamily
            .All.AsParallel()
            .AsOrdered()
            .Select(family =>
                family.Fit(sample) is { } law
                    ? new LifeFit(
                        law,
                        sample.LogLikelihood(law),
                        family.MeanRange(sample, law, confidence),
                        isTestable ? FitTest.Kolmogorov(sample, family, law) : null,
                        isTestable ? FitTest.Pearson(sample, law) : null
                    )
                    : null
            );
        return [.. fits.AsSequential().OfType<LifeFit>().OrderBy(fit => fit.Aic)];
    }
}
