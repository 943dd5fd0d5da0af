using StyleReliability.Models.Growth;
using StyleReliability.Models.Trackers;
using static StyleReliability.Models.Tests.Trackers.MadeUpTrackers;

namespace StyleReliability.Models.Tests.Trackers;

public class ReleaseHistoryTests
{
    private static readonly Release Old = Daily("1.0", from: 0, days: 100);
    private static readonly Release New = Daily("2.0", from: 300, days: 30);

    // With a report on each of 30 days, e(10) = 9.985, e(40) = 21.37, the share is 0.9696, and the tenth is 20 days
    // old. By hand from the shipped coefficients, the logarithm of the total is 3.903, and that of the rate −0.583.
    [Fact]
    public void A_release_of_an_unknown_team_follows_the_formula()
    {
        var forecast = new ReleaseHistory([New], today: 329).ForecastWithoutOwnHistory("2.0");

        Assert.Equal(Math.Exp(3.903), forecast.ToCome(0.9).Value, tolerance: 1);
        Assert.Equal(Math.Exp(-0.583), forecast.Intensity(0.9).Value, 2);
    }

    [Fact]
    public void The_rate_and_the_next_period_and_the_total_are_one_curve()
    {
        var forecast = new ReleaseHistory([Old, New], today: 329).Forecast("2.0");

        var byRate = Enumerable.Range(0, 90).Sum(day => forecast.Intensity(0.9, after: day + 0.5).Value);
        Assert.Equal(byRate, forecast.Within(90, 0.9).Value, tolerance: 1);
        Assert.Equal(forecast.ToCome(0.9), forecast.Within(1e9, 0.9));
    }

    [Fact]
    public void A_target_for_the_next_period_is_met_from_its_upper_quantile_on()
    {
        var forecast = new ReleaseHistory([Old, New], today: 329).Forecast("2.0");
        Verdict For(double count) => forecast.Decide(new() { MaxNext = new(count, Horizon: 30) }, 0.9).Verdict;

        // A range of 80% ends at the 90% quantile.
        var high = forecast.Within(30, 0.8).High;
        Assert.Equal((Verdict.Continue, Verdict.Stop), (For(high - 1), For(high)));
    }

    // e(20) = 15.93 for each of the two.
    [Fact]
    public void The_share_counts_newer_releases_and_not_older_ones()
    {
        var history = new ReleaseHistory([Daily("1.0", 300, 30), New], today: 329);

        Assert.Equal(15.93 / (2 * 15.93 + 0.5), history.Forecast("1.0").Share.Value, 3);
        Assert.Equal(15.93 / (15.93 + 0.5), history.Forecast("2.0").Share.Value, 3);
        Assert.True(history.Forecast("1.0").ToCome(0.9).Value < history.Forecast("2.0").ToCome(0.9).Value);
    }

    [Fact]
    public void A_release_that_fell_quiet_long_ago_gets_stop()
    {
        var decision = new ReleaseHistory([Old, New], today: 329).Forecast("1.0").Decide(new(MaxRemaining: 5), 0.9);

        Assert.Equal((Verdict.Stop, 0.0), (decision.Verdict, decision.FurtherTime));
    }

    [Fact]
    public void A_busy_release_must_go_on() =>
        Assert.Equal(
            Verdict.Continue,
            new ReleaseHistory([Old, New], today: 329).Forecast("2.0").Decide(new(5), 0.9).Verdict
        );

    [Fact]
    public void A_busy_release_misses_a_target_for_the_MTTF()
    {
        var forecast = new ReleaseHistory([Old, New], today: 329).Forecast("2.0");

        Assert.Equal(Verdict.Continue, forecast.Decide(new(MinMttf: 1), 0.9).Verdict);
        Assert.Equal(Verdict.Stop, forecast.Decide(new(MinMttf: 0.3), 0.9).Verdict);
    }

    [Fact]
    public void Under_twenty_reports_the_count_is_rough()
    {
        static bool IsRough(int reports) =>
            new ReleaseHistory([Daily("1.0", 0, reports)], today: 30).Forecast("1.0").IsRough;

        Assert.Equal((true, false), (IsRough(19), IsRough(20)));
    }

    [Fact]
    public void Reports_after_today_are_not_seen()
    {
        var history = new ReleaseHistory([Old, New], today: 329).Until(49);

        Assert.Equal(["1.0"], history.Releases.Select(release => release.Name));
        Assert.Equal(50, history.Forecast("1.0").Seen);
    }

    // The tenth report of 2.0 is 20 days old. At that age 1.0 had 30 of its 100.
    [Fact]
    public void Earlier_releases_are_shown_at_the_same_age() =>
        Assert.Equal(
            [new(Old, Opened: 9, Seen: 30, Later: 70)],
            new ReleaseHistory([Old, New], today: 329).Earlier("2.0")
        );

    [Fact]
    public void The_backtest_replays_each_earlier_release_at_four_ages()
    {
        var replays = new ReleaseHistory([Old, New], today: 329).Backtest("2.0", 0.9);

        Assert.Equal(
            [(30.0, 40, 60), (60, 70, 30), (120, 100, 0), (240, 100, 0)],
            replays.Select(replay => (replay.Age, replay.Seen, replay.Actual))
        );
    }

    [Fact]
    public void A_replay_is_scored_on_the_logarithm_of_the_total()
    {
        var replay = new ReleaseReplay("1.0", Age: 30, Seen: 20, new(20, 5, 60), Actual: 140);

        Assert.False(replay.Holds);
        Assert.Equal(Math.Log(4), replay.Error, 9);
        Assert.Equal(Math.Log(80.0 / 25) + 20 * Math.Log(2), replay.IntervalScore(0.9), 9);
    }

    [Fact]
    public void The_unit_of_time_does_not_matter()
    {
        var inHours = new Release("2.0", New.Times.Select(day => day * 24));

        var byDay = new ReleaseHistory([New], today: 329).Forecast("2.0");
        var byHour = new ReleaseHistory([inHours], today: 329 * 24, day: 24).Forecast("2.0");

        Assert.Equal(byDay.Within(30, 0.9), byHour.Within(30 * 24, 0.9));
        Assert.Equal(byDay.Intensity(0.9).Value, byHour.Intensity(0.9).Value * 24, 9);
    }

    // With no spread, the rate of 1 a day has fallen to the 0.125 that pays after the curve's scale of 200 days.
    [Fact]
    public void Testing_pays_until_the_rate_has_fallen_to_its_cost()
    {
        var features = new ReleaseFeatures(Seen: 30, Short: 1, Medium: 2, Long: 4, Age: 50, Quiet: 3);
        var forecast = new ReleaseForecast(features, _ => new(0, Math.Log(100), 0, 0), evidence: 100, day: 1);

        Assert.Equal(200, forecast.Cheapest(new(125, 0, 1000)).FurtherTime, 2);
    }

    [Fact]
    public void Impossible_releases_are_refused()
    {
        Assert.Throws<ModelInputException>(() => new Release("1.0", []));
        Assert.Throws<ModelInputException>(() => new Release("1.0", [double.NaN]));
        Assert.Throws<ModelInputException>(() => new ReleaseHistory([Old], today: 5, day: 0));
        Assert.Throws<ModelInputException>(() => new ReleaseHistory([Old], today: 5).Forecast("3.0"));
    }
}
