namespace StyleReliability.Reliability.Tests.Forecasting;

public class LivingTrackerTests : LogTestBase
{
    // One report a day for 720 days, and a new release every 180.
    private static readonly string Steady = "ID,Created,Version" + Rows(720, i => $"{i},{On(i)},{1 + i / 180}.0");

    [Fact]
    public void It_has_a_rate_and_a_next_quarter_and_no_count()
    {
        var json = Forecast(Steady, "--max-remaining", "5");

        Assert.Equal("tracker", (string)json["kind"]);
        Assert.Null(json["forecast"]["remaining"]);
        Assert.Equal(1, (double)json["forecast"]["intensity"]["estimate"], tolerance: 0.02);
        Assert.Equal(90, (int)json["forecast"]["next"]["horizon"]);
        Assert.Equal(("continue", null), ((string)json["decision"]["verdict"], json["decision"]["furtherTime"]));
    }

    [Fact]
    public void The_report_says_so_and_points_to_the_newest_release()
    {
        var report = Report(Steady, "--max-remaining", "5");

        Assert.Contains("no end to count down to", report);
        Assert.Contains("is not in sight", report);
        Assert.Contains("--release 4.0", report);
    }

    [Fact]
    public void The_releases_of_the_last_year_are_listed_with_their_own_counts()
    {
        var recent = Forecast(Steady)["recentReleases"];

        Assert.Equal(["4.0", "3.0", "2.0"], Texts(recent, "name"));
        Assert.Equal(
            Forecast(Steady, "--release", "4.0")["forecast"]["remaining"].ToJsonString(),
            recent[0]["remaining"].ToJsonString()
        );
    }

    [Fact]
    public void One_release_of_it_is_a_campaign() =>
        Assert.Equal("campaign", (string)Forecast(Steady, "--where", "Version=1.0", "--until", On(400))["kind"]);

    [Fact]
    public void One_version_on_a_few_rows_does_not_make_it_one_release() =>
        Assert.Equal(
            "tracker",
            (string)Forecast("ID,Created,Version" + Rows(400, i => $"{i},{On(i)},{(i < 9 ? "1.0" : "")}"))["kind"]
        );

    [Fact]
    public void A_dated_log_without_a_count_points_to_releases_too() =>
        Assert.Contains("--release NAME. Export the version too", Report("ID,Created" + Rows(40, i => $"{i},{On(i)}")));

    [Fact]
    public void A_log_without_dates_does_not() =>
        Assert.DoesNotContain("--release", Report("interval,failures" + Rows(40, _ => "1,2")));

    [Fact]
    public void The_backtest_is_of_the_rate() =>
        Assert.Equal(1, (double)Forecast(Steady, "--backtest")["backtest"]["holds"]);
}
