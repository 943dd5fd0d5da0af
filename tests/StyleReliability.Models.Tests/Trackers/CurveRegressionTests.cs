using StyleReliability.Benchmarks.Evidence;
using StyleReliability.Models.Numerics;
using StyleReliability.Models.Trackers;

namespace StyleReliability.Models.Tests.Trackers;

/// <summary>The fit that the shipped constants come from.</summary>
public class CurveRegressionTests
{
    // SciPy's quadrature gives 0.716.
    [Fact]
    public void The_likelihood_is_that_of_a_Poisson_count_with_an_uncertain_mean()
    {
        static double Given(double total) =>
            CurveLikelihood.Calculate(new(0, Math.Log(total), 1, 1), double.PositiveInfinity, count: 40).Value;

        Assert.Equal(0.716, Given(100) - Given(10), tolerance: 0.03);
    }

    [Fact]
    public void The_fit_finds_the_curve_that_made_the_counts()
    {
        var truth = new ReleaseCurve(LogRate: -1, LogTotal: 4, RateSigma: 0.6, TotalSigma: 1.1);
        var random = new Random(1);
        double[] horizons = [10, 90, double.PositiveInfinity];
        var intercepts = new CurveTerms([1], [1], [1], [1]);
        Observation Draw(int _)
        {
            var decay = truth.Quantile(random.NextDouble());
            return new(
                intercepts,
                Array.ConvertAll(horizons, days => (days, CountDistributions.Draw(random, decay.Between(0, days)))),
                1
            );
        }

        var fitted = new CurveRegression([.. Enumerable.Range(0, 1500).Select(Draw)]).Fit().Apply(intercepts);

        Assert.Equal(truth.LogRate, fitted.LogRate, tolerance: 0.1);
        Assert.Equal(truth.LogTotal, fitted.LogTotal, tolerance: 0.1);
        Assert.Equal(truth.RateSigma, fitted.RateSigma, tolerance: 0.1);
        Assert.Equal(truth.TotalSigma, fitted.TotalSigma, tolerance: 0.1);
    }
}
