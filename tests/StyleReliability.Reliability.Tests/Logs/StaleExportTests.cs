namespace StyleReliability.Reliability.Tests.Logs;

public class StaleExportTests : LogTestBase
{
    // Two reports a day up to day 399, and a new release every 100 days. Each is fixed on the day that it comes.
    private static readonly string Export =
        "ID,Created,Resolved,Type,Version" + Rows(800, i => $"{i},{On(i / 2)},{On(i / 2)},Bug,{1 + i / 200}.0");

    private static readonly string[] TwoMonthsLater = ["--release", "1.0", "--until", On(460)];

    [Theory]
    [InlineData("--max-remaining")]
    [InlineData("--max-next")]
    [InlineData("--max-open")]
    public void It_meets_no_target(string target)
    {
        var json = Forecast(Export, [.. TwoMonthsLater, target, "500"]);

        Assert.Equal(("continue", false), ((string)json["decision"]["verdict"], (bool)json["targets"][0]["met"]));
    }

    [Fact]
    public void Its_silence_is_not_counted()
    {
        var json = Forecast(Export, TwoMonthsLater);

        Assert.Equal((true, On(399)), ((bool)json["data"]["stale"], (string)json["data"]["until"]));
        Assert.Equal(On(399), (string)json["backlog"]["asOf"]);
        Assert.Equal(Forecast(Export, "--release", "1.0")["forecast"].ToJsonString(), json["forecast"].ToJsonString());
    }

    [Fact]
    public void The_verdict_says_so_and_a_warning_names_the_way_out()
    {
        var report = Report(Export, [.. TwoMonthsLater, "--max-remaining", "500"]);

        Assert.StartsWith("Do not stop on this export. It may be stale, as it has nothing after 8 Feb 2027.", report);
        Assert.Contains("silent for the 61 days", report);
        Assert.Contains("--up-to-date", report);
    }

    [Fact]
    public void A_user_can_vouch_for_it()
    {
        var json = Forecast(Export, [.. TwoMonthsLater, "--max-remaining", "500", "--up-to-date"]);

        Assert.Equal(("stop", On(460)), ((string)json["decision"]["verdict"], (string)json["data"]["until"]));
    }

    [Fact]
    public void A_quiet_week_is_evidence() =>
        Assert.Equal(On(406), (string)Forecast(Export, "--until", On(406))["data"]["until"]);

    [Theory]
    [InlineData(455, 455, "Story")]
    [InlineData(399, 455, "Bug")]
    [InlineData(500, 500, "Bug")]
    public void Any_later_row_or_fix_shows_that_it_is_fresh(int created, int resolved, string type) =>
        Assert.False(
            (bool)Forecast(Export + $"|x,{On(created)},{On(resolved)},{type},4.0", TwoMonthsLater)["data"]["stale"]
        );

    [Fact]
    public void Rows_of_zeros_in_a_table_of_counts_are_a_record_of_quiet_days() =>
        Assert.False(
            (bool)
                Forecast("Date,Defects" + Rows(100, i => $"{On(i)},{(i < 40 ? 5 : 0)}"), "--until", On(100))["data"][
                    "stale"
                ]
        );

    [Fact]
    public void No_group_gets_a_stop_either()
    {
        var groups = Forecast(Export, [.. TwoMonthsLater, "--max-remaining", "500", "--by", "Type"])["groups"];

        Assert.Equal("continue", (string)groups[0]["decision"]["verdict"]);
    }
}
