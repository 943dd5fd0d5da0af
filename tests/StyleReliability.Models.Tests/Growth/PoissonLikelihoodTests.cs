using MathNet.Numerics.Distributions;
using StyleReliability.Models.Growth;

namespace StyleReliability.Models.Tests.Growth;

/// <summary>A long log is condensed, and its likelihood must stay that of the sum over all rows.</summary>
public class PoissonLikelihoodTests
{
    private const double Total = 50_000;

    private static readonly PoissonCurve Exponential = new(t => 1 - Math.Exp(-3 * t), (t, _) => Math.Log(3) - 3 * t);

    [Fact]
    public void That_of_many_periods_is_the_sum_of_their_Poisson_terms()
    {
        var random = new Random(1);
        var means = Enumerable
            .Range(0, 5000)
            .Select(i => Total * Exponential.Between(i / 5000.0, (i + 1) / 5000.0))
            .ToList();
        var counts = means.ConvertAll(mean => Poisson.Sample(random, mean));

        var likelihood = new PoissonLikelihood(FailureLog.FromCounts(counts).Rescaled());

        Assert.Equal(means.Zip(counts, Poisson.PMFLn).Sum(), likelihood.At(Exponential, Total), tolerance: 0.01);
    }

    [Fact]
    public void That_of_many_failure_times_is_the_sum_of_their_log_rates()
    {
        var random = new Random(1);
        var log = FailureLog
            .FromGaps(Enumerable.Range(0, 20_000).Select(i => i % 7 == 3 ? 0 : random.NextDouble()))
            .Rescaled();

        var expected = log.Ends.Sum(time => Math.Log(Total * 1.5 * Math.Sqrt(time))) - Total;

        Assert.Equal(expected, new PoissonLikelihood(log).At(PoissonCurve.Power(1.5), Total), tolerance: 0.01);
    }

    [Fact]
    public void Its_cost_does_not_grow_with_the_rows() =>
        Assert.InRange(new CondensedLog(FailureLog.FromCounts(Enumerable.Repeat(1, 100_000))).Points.Length, 1, 500);
}
