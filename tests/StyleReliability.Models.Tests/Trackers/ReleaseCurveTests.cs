using StyleReliability.Models.Trackers;

namespace StyleReliability.Models.Tests.Trackers;

/// <summary>The counts and chances are from SciPy, by adaptive quadrature over the score.</summary>
public class ReleaseCurveTests
{
    private static readonly ReleaseCurve Curve = new(LogRate: 0, Math.Log(100), RateSigma: 0.5, TotalSigma: 1);

    // The scale is 2·100 / 1 = 200 days, at which the stretch is 2.
    [Fact]
    public void After_its_scale_an_eighth_of_the_rate_and_a_quarter_of_the_total_are_left()
    {
        var decay = new ParetoDecay(Rate: 1, Total: 100);

        Assert.Equal((0.125, 25, 75), (decay.RateAfter(200), decay.LeftAfter(200), decay.Between(0, 200)));
    }

    [Theory]
    [InlineData(10, 9, 3, 23)]
    [InlineData(90, 52, 15, 150)]
    [InlineData(double.PositiveInfinity, 100, 20, 474)]
    public void A_count_has_the_quantiles_of_its_mixture(double horizon, double median, double low, double high)
    {
        var count = Curve.Count(0, horizon, 0.9);

        Assert.Equal((median, low), (count.Value, count.Low));
        Assert.Equal(high, count.High, tolerance: 0.01 * high);
    }

    [Fact]
    public void The_chance_of_a_small_count_is_exact()
    {
        Assert.Equal(0.2105, Curve.CountAtMost(5, 0, 10), 4);
        Assert.Equal(0.0969, Curve.CountAtMost(30, 0, double.PositiveInfinity), 4);
    }

    // The score's 95% quantile is 1.5532, and exp(0.5·1.5532) = 2.174.
    [Fact]
    public void The_rate_has_the_quantiles_of_the_score()
    {
        var (median, low, high) = Curve.Rate(after: 0, 0.9);

        Assert.Equal((1, 0.460, 2.174), (median, Math.Round(low, 3), Math.Round(high, 3)));
        Assert.Equal(0.95, Curve.RateAtMost(2.174), 4);
    }

    [Fact]
    public void A_longer_horizon_never_lowers_a_figure()
    {
        var counts = new[] { 0, 1, 7, 30, 90, 365, 3650, double.PositiveInfinity }.Select(days =>
            Curve.Count(0, days, 0.9)
        );

        Assert.All(counts.Zip(counts.Skip(1)), pair =>
            Assert.True(
                pair.First.Value <= pair.Second.Value
                    && pair.First.Low <= pair.Second.Low
                    && pair.First.High <= pair.Second.High
            )
        );
    }
}
