using StyleReliability.Models.Growth;

namespace StyleReliability.Models.Tests.Growth;

public class BacktestTests
{
    // Each period has half of the one before, so Musa's model fits exactly: after four of eight, it expects 8 + 4 + 2 +
    // 1.
    [Fact]
    public void A_models_range_is_Poissons_around_its_mean()
    {
        var first = Backtest.Run(FailureLog.FromCounts([128, 64, 32, 16, 8, 4, 2, 1]), 0.9, GrowthModel.Find("musa"))[
            0
        ];

        // From a table of Poisson's law with the mean 15.
        Assert.Equal((9, 22, 15), (first.Predicted.Low, first.Predicted.High, first.Actual));
        Assert.Equal(15, first.Predicted.Value, 2);
    }

    [Fact]
    public void A_cut_needs_the_fewest_failures_of_a_fit()
    {
        int[] counts = [GrowthModel.FewestFailures - 1, 0, 0, 0, 0, 1, 0, 0, 0, 1];

        Assert.Equal([0.65, 0.8], Backtest.Run(FailureLog.FromCounts(counts), 0.9).Select(cut => cut.Share));
    }

    [Theory]
    [InlineData(1, false)]
    [InlineData(2, true)]
    [InlineData(8, true)]
    [InlineData(9, false)]
    public void A_range_holds_up_to_its_ends(int actual, bool holds) =>
        Assert.Equal(holds, new BacktestCase(0.5, new(5, 2, 8), actual, 100, 0.9).Holds);
}
