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
    public void The_further_time_lies_within_its_range()
    {
        var decision = new Forecast(Falling).Decide(new(MaxRemaining: 3), 0.9);

        var (wait, low, high) = decision.FurtherTimeRange.Value;
        Assert.Equal(decision.FurtherTime, wait);
        Assert.True(0 < low && low < wait && wait < high);
    }

    [Fact]
    public void A_stricter_target_takes_longer()
    {
        double Wait(int target) => new Forecast(Falling).Decide(new(target), 0.9).FurtherTime.Value;

        Assert.True(Wait(10) < Wait(5));
        Assert.True(Wait(5) < Wait(1));
    }

    [Fact]
    public void The_further_time_is_near_the_real_wait_on_simulated_logs()
    {
        var ratios = new List<double>();
        foreach (var counts in SimulatedLogs.Counts("exhausted", 25, 160))
        {
            Forecast On(int day) => new(FailureLog.FromCounts(counts[..day]));
            var target = new Targets(SimulatedLogs.Target);
            var wait = Enumerable.Range(0, 120).First(days => On(40 + days).Chance(target) >= 0.9);
            if (wait > 0 && On(40).Decide(target, 0.9).FurtherTime is { } stated)
                ratios.Add(stated / wait);
        }

        Assert.InRange(ratios.Order().ElementAt(ratios.Count / 2), 0.75, 1.33);
    }

    [Fact]
    public void No_time_is_advised_beyond_three_times_the_log()
    {
        var slow = new Forecast(FailureLog.FromCounts(Enumerable.Range(0, 40).Select(day => 2000 - 10 * day)));

        Assert.True(slow.Trend.Growth);
        Assert.Null(slow.Decide(new(MaxRemaining: 0), 0.9).FurtherTime);
        Assert.Null(slow.Cheapest(new(PerTestTime: 1e-6, PerDefectInTest: 0, PerDefectInField: 1000)));
    }

    [Fact]
    public void The_count_at_the_current_rate_is_the_intensity_times_the_horizon()
    {
        var forecast = new Forecast(Falling);

        Assert.Equal(forecast.Intensity(0.9).Value * 7, forecast.AtCurrentRate(7, 0.9).Value, 9);
    }

    [Fact]
    public void A_calendar_log_without_growth_leaves_room_for_another_round()
    {
        var log = FailureLog.FromCounts(Enumerable.Repeat(5, 40));

        var plain = new Forecast(log).Next(10, 0.9);
        var dated = new Forecast(log) { IsByCalendar = true }.Next(10, 0.9);

        Assert.Equal((plain.Value, plain.Low), (dated.Value, dated.Low));
        // The average rate gives 50, and the room is 8·1.645·√50 = 93.
        Assert.Equal(143, dated.High);
    }

    // 50 + 8·1.282·√50 = 122.5.
    [Theory]
    [InlineData(122, Verdict.Continue)]
    [InlineData(123, Verdict.Stop)]
    public void Without_growth_a_target_for_the_next_period_leaves_that_room_too(int count, Verdict verdict)
    {
        var dated = new Forecast(FailureLog.FromCounts(Enumerable.Repeat(5, 40))) { IsByCalendar = true };

        Assert.Equal(verdict, dated.Decide(new() { MaxNext = new(count, Horizon: 10) }, 0.9).Verdict);
    }

    [Fact]
    public void A_target_for_the_next_period_needs_a_horizon() =>
        Assert.Throws<ModelInputException>(() =>
            new Forecast(Falling).Decide(new() { MaxNext = new(5, Horizon: 0) }, 0.9)
        );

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

    // 100 a period, with a drift of a half: a gamma law of shape 4, whose table has 0.342 and 1.938 of the mean.
    [Fact]
    public void A_steady_rate_gives_its_own_count_with_room_around_it()
    {
        var (mean, low, high) = new Forecast(FailureLog.FromCounts(Enumerable.Repeat(100, 100))).AtCurrentRate(
            horizon: 10,
            confidence: 0.9
        );

        Assert.Equal(1000, mean, tolerance: 5);
        Assert.Equal(342, low, tolerance: 10);
        Assert.Equal(1938, high, tolerance: 20);
    }

    // The rate halves in each period, and 256 were found in the last one.
    [Fact]
    public void A_falling_rate_is_held_where_it_is_now()
    {
        var (mean, low, high) = new Forecast(FailureLog.FromCounts([4096, 2048, 1024, 512, 256])).AtCurrentRate(
            horizon: 1,
            confidence: 0.9
        );

        Assert.InRange(mean, 128, 256);
        Assert.InRange(low, 1, 0.342 * mean);
        Assert.InRange(high, 1.938 * mean, 3 * mean);
    }
}
