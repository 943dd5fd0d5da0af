using StyleReliability.Models.Numerics;

namespace StyleReliability.Models.Trackers;

/// <summary>
/// The one curve that all of a release's figures come from: a <see cref="ParetoDecay"/> whose rate and total are
/// uncertain together, and Poisson counts around it. Times are in days from today.
/// </summary>
/// <param name="LogRate">The logarithm of the median rate today.</param>
/// <param name="LogTotal">That of the median count to come.</param>
/// <param name="RateSigma">The spread of the first.</param>
/// <param name="TotalSigma">That of the second.</param>
internal sealed record ReleaseCurve(double LogRate, double LogTotal, double RateSigma, double TotalSigma)
{
    public ParetoDecay Median => AtScore(0);

    /// <summary>The decay that this share of the possible ones lie below.</summary>
    public ParetoDecay Quantile(double level) => AtScore(ContaminatedNormal.Quantile(level));

    public double CountAtMost(double count, double from, double to) =>
        CountDistributions.PoissonMixtureAtMost(count, Means(from, to));

    public Estimate Count(double from, double to, double confidence)
    {
        var means = Means(from, to).ToList();
        return CountDistributions.MedianAndRange(
            count => CountDistributions.PoissonMixtureAtMost(count, means),
            confidence
        );
    }

    public double RateAtMost(double rate) => ContaminatedNormal.AtMost((Math.Log(rate) - LogRate) / RateSigma);

    /// <summary>The median and range of the reports a day.</summary>
    public Estimate Rate(double after, double confidence)
    {
        var tail = ModelInputException.TailProbability(confidence);
        double[] rates =
        [
            Median.RateAfter(after),
            Quantile(tail).RateAfter(after),
            Quantile(1 - tail).RateAfter(after),
        ];
        return new(rates[0], rates.Min(), rates.Max());
    }

    /// <summary>The mean of a figure over the possible decays.</summary>
    public double Mean(Func<ParetoDecay, double> figure) =>
        ContaminatedNormal.Nodes.Sum(node => node.Weight * figure(AtScore(node.Score)));

    private ParetoDecay AtScore(double score) =>
        new(Math.Exp(LogRate + RateSigma * score), Math.Exp(LogTotal + TotalSigma * score));

    private IEnumerable<(double Mean, double Weight)> Means(double from, double to) =>
        ContaminatedNormal.Nodes.Select(node => (AtScore(node.Score).Between(from, to), node.Weight));
}
