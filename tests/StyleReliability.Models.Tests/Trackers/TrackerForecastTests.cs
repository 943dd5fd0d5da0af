using StyleReliability.Models.Growth;
using StyleReliability.Models.Trackers;

namespace StyleReliability.Models.Tests.Trackers;

public class TrackerForecastTests
{
    private static readonly FailureLog Steady = FailureLog.FromCounts(Enumerable.Repeat(2, 720));

    // 180 with a spread of 35% and Poisson noise has a deviation of √(180 + 63²) = 64.
    [Fact]
    public void A_steady_tracker_goes_on_at_its_rate()
    {
        var next = new TrackerForecast(Steady).Within(90, 0.9);

        Assert.Equal(2, new TrackerForecast(Steady).Intensity(0.9).Value, tolerance: 0.01);
        Assert.InRange(next.Value, 170, 180);
        Assert.InRange(next.High - next.Low, 200, 220);
    }

    // A year at 1 a day and then 30 days at 4: 4 − 3/e = 2.90 with a memory of 30 days, and 1.52 with one of 180.
    [Fact]
    public void The_rate_is_the_mean_of_a_short_and_a_long_memory()
    {
        var log = FailureLog.FromCounts([.. Enumerable.Repeat(1, 365), .. Enumerable.Repeat(4, 30)]);

        Assert.Equal((2.90 + 1.52) / 2, new TrackerForecast(log).Intensity(0.9).Value, tolerance: 0.02);
    }

    [Fact]
    public void It_has_no_count_and_meets_no_target_for_one()
    {
        var forecast = new TrackerForecast(Steady);

        Assert.Null(forecast.Remaining(0.9));
        Assert.Null(forecast.Cheapest(new(1, 0, 10)));
        Assert.Equal(new(Verdict.Continue, null, null), forecast.Decide(new(MaxRemaining: 1e6), 0.9));
    }

    [Fact]
    public void A_target_for_the_MTTF_is_held_against_the_rate()
    {
        Assert.Equal(Verdict.Stop, new TrackerForecast(Steady).Decide(new(MinMttf: 0.25), 0.9).Verdict);
        Assert.Equal(Verdict.Continue, new TrackerForecast(Steady).Decide(new(MinMttf: 0.5), 0.9).Verdict);
    }

    [Theory]
    [InlineData(180, Verdict.Continue)]
    [InlineData(360, Verdict.Stop)]
    public void A_target_for_the_next_period_is_held_against_its_range(int count, Verdict verdict)
    {
        var twoADay = new TrackerForecast(FailureLog.FromCounts(Enumerable.Repeat(2, 720)));

        Assert.Equal(verdict, twoADay.Decide(new() { MaxNext = new(count, Horizon: 90) }, 0.9).Verdict);
    }

    [Theory]
    [InlineData(365, 0, true)]
    [InlineData(364, 0, false)]
    [InlineData(180, 3, true)]
    [InlineData(179, 3, false)]
    [InlineData(180, 2, false)]
    [InlineData(720, 1, false)]
    public void It_takes_a_year_or_three_releases_in_half_a_year(int days, int releases, bool isLiving) =>
        Assert.Equal(isLiving, TrackerForecast.Fits(FailureLog.FromCounts(Enumerable.Repeat(2, days)), releases));

    [Fact]
    public void A_tracker_that_died_down_is_not_living()
    {
        var log = FailureLog.FromCounts([.. Enumerable.Repeat(2, 400), .. Enumerable.Repeat(0, 90)]);

        Assert.False(TrackerForecast.Fits(log, releases: 5));
    }

    [Fact]
    public void One_long_smooth_decay_is_a_campaign()
    {
        var log = FailureLog.FromCounts(Enumerable.Range(0, 400).Select(day => (int)(20 * Math.Exp(-day / 200.0))));

        Assert.False(TrackerForecast.Fits(log, releases: 0));
    }
}
