using StyleReliability.Benchmarks.Evidence;
using StyleReliability.Models.Growth;

namespace StyleReliability.Models.Tests.Growth;

public class ForecastTests
{
    private static readonly FailureLog Falling = FailureLog.FromCounts([20, 16, 13, 9, 8, 6, 4, 4, 2, 2]);

    [Theory]
    [InlineData("constant")]
    [InlineData("sparse")]
    [InlineData("rising")]
    [InlineData("slowly decaying")]
    [InlineData("decaying")]
    [InlineData("S-shaped")]
    [InlineData("second wave")]
    public void Logs_that_miss_the_target_seldom_get_stop(string scenario)
    {
        var missing = SimulatedLogs.Draw(scenario, 200).Where(log => log.Remaining > SimulatedLogs.Target).ToList();
        Assert.InRange(missing.Average(log => SimulatedLogs.Stops(log.Forecast) ? 1.0 : 0), 0, 0.05);
    }

    [Fact]
    public void Exhausted_logs_get_stop() =>
        Assert.InRange(
            SimulatedLogs.Draw("exhausted", 200).Average(log => SimulatedLogs.Stops(log.Forecast) ? 1.0 : 0),
            0.8,
            1
        );

    [Fact]
    public void A_constant_rate_has_no_remaining_count_and_goes_on_as_it_is()
    {
        var forecast = new Forecast(FailureLog.FromCounts(Enumerable.Repeat(5, 40)));
        Assert.Null(forecast.Remaining(0.9));
        Assert.Equal(new(Verdict.Continue, null, null), forecast.Decide(new(MaxRemaining: 1e6), 0.9));
        Assert.InRange(forecast.AtCurrentRate(10, 0.9).Value, 50, 51);
        Assert.Equal(Verdict.Continue, forecast.Decide(new(MinMttf: 0.2), 0.9).Verdict);
        Assert.Equal(Verdict.Stop, forecast.Decide(new(MinMttf: 0.05), 0.9).Verdict);
    }

    [Fact]
    public void The_Laplace_factor_matches_a_hand_calculation()
    {
        // Failures at 1, 2 and 3 of 12: (2 − 6) / (12·√(1/36)).
        Assert.Equal(-2, Trend.Of(FailureLog.FromGaps([1, 1, 1], 9)).Laplace, 9);

        // Counts 6, 3, 0: (3 − 9) / √(8/12·9).
        Assert.Equal(-6 / Math.Sqrt(6), Trend.Of(FailureLog.FromCounts([6, 3, 0])).Laplace, 9);
    }

    [Fact]
    public void Quiet_time_at_the_end_lowers_what_remains()
    {
        var quiet = FailureLog.FromPeriods([.. Falling.Intervals, new(10, 0)]);
        Assert.True(new Forecast(quiet).Remaining(0.9).Value.High < new Forecast(Falling).Remaining(0.9).Value.Value);
    }

    [Fact]
    public void The_further_time_is_when_the_target_starts_to_hold()
    {
        var forecast = new Forecast(Falling);
        var wait = forecast.Decide(new(MaxRemaining: 3), 0.9).FurtherTime.Value;

        // The upper end of an 80% range is the 90% quantile.
        Assert.True(forecast.Remaining(0.8, wait * 1.001).Value.High <= 3);
        Assert.True(forecast.Remaining(0.8, wait * 0.99).Value.High > 3);
    }

    [Fact]
    public void The_cheapest_stop_is_where_a_day_of_testing_just_pays()
    {
        var forecast = new Forecast(Falling);
        var stop = forecast.Cheapest(new(PerTestTime: 500, PerDefectInTest: 100, PerDefectInField: 2100));
        Assert.Equal(0.25, forecast.Intensity(0.9, stop.FurtherTime).Value, 4);
        Assert.True(stop.Cost < stop.CostOfStoppingNow);
        Assert.Equal(0, forecast.Cheapest(new(500, 100, 100)).FurtherTime);
    }

    [Fact]
    public void The_interval_score_is_the_width_and_twenty_times_the_miss() =>
        Assert.Equal((6 + 20 * 2) / 50.0, new BacktestCase(0.5, new(5, 2, 8), 10, 50, 0.9).IntervalScore, 9);

    [Fact]
    public void Impossible_logs_are_refused()
    {
        Assert.Throws<ModelInputException>(() => FailureLog.FromGaps([1, -1]));
        Assert.Throws<ModelInputException>(() => FailureLog.FromGaps([0, 0]));
        Assert.Throws<ModelInputException>(() => FailureLog.FromGaps([double.NaN]));
        Assert.Throws<ModelInputException>(() => FailureLog.FromCounts([]));
    }
}
