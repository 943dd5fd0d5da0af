namespace StyleReliability.Reliability.Tests.Forecasting;

public class ForecastDoubtsTests : LogTestBase
{
    private const string Header = "ID,Created,Version";

    private static readonly string Earlier = Rows(100, i => $"a{i},{On(i)},1.0");

    // A report a day from day 100 to 499. From day 160 on, nobody fills in the version.
    private static readonly string LabellingStopped = Rows(400, i => $"b{i},{On(100 + i)},{(i < 60 ? "2.0" : "")}");

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Reports_without_a_version_bar_a_stop_and_are_named_beside_the_verdict(bool hasEarlierRelease)
    {
        var report = Report(
            Header + (hasEarlierRelease ? Earlier : "") + LabellingStopped,
            "--release",
            "2.0",
            "--max-remaining",
            "20"
        );

        Assert.Matches(
            @"^Keep testing\. .{0,200} Warning: 30 of the 30 reports of the last 30 days have no version",
            report
        );
    }

    [Fact]
    public void A_group_is_widened_by_its_own_reports_without_a_version()
    {
        var text = (Header + Earlier + LabellingStopped).Replace("|", ",Team|") + ",Team";

        var json = Forecast(text, "--release", "2.0", "--by", "Team");

        Assert.Equal(json["forecast"].ToJsonString(), json["groups"][0]["forecast"].ToJsonString());
    }

    [Fact]
    public void A_bulk_import_into_a_release_is_named_with_its_day()
    {
        var text = Header + Earlier + Rows(330, i => $"b{i},{On(i < 30 ? 100 + i : 128)},2.0");

        Assert.StartsWith(
            "301 reports are dated 13 May 2026",
            (string)Forecast(text, "--release", "2.0")["warnings"][0]
        );
    }

    [Fact]
    public void A_bulk_import_at_the_start_is_not_taken_for_a_falling_rate()
    {
        var json = Forecast(
            "ID,Created" + Rows(400, i => $"{i},{On(Math.Max(0, i - 340))}"),
            "--max-remaining",
            "1000"
        );

        Assert.Null(json["forecast"]["remaining"]);
        Assert.Equal("continue", (string)json["decision"]["verdict"]);
        Assert.Contains("looks like a bulk import", (string)json["warnings"][0]);
    }

    [Fact]
    public void One_that_is_long_past_is_not_mentioned() =>
        Assert.Empty(
            Forecast(Header + Rows(2000, i => $"{i},{On(Math.Max(0, i - 100))},{i / 200}.0"))["warnings"].AsArray()
        );

    [Fact]
    public void Versions_out_of_order_are_named()
    {
        var text = Header + Rows(200, i => $"a{i},{On(i)},2019.1") + Rows(30, i => $"b{i},{On(300 + i)},5.0");

        Assert.Contains(
            "2019.1 and 5.0 came the other way round",
            (string)Forecast(text, "--release", "5.0")["warnings"][0]
        );
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_few_stray_reports_and_a_lull_are_no_ground_for_a_stop(bool hasEarlierRelease)
    {
        var text = Header + (hasEarlierRelease ? Earlier : "") + Rows(4, i => $"b{i},{On(60 + i)},2.0");

        var report = Report(text, "--release", "2.0", "--until", On(99), "--up-to-date", "--max-next", "1000");

        Assert.StartsWith("Keep testing. With only 4 reports, 2.0 may not have reached its users yet.", report);
    }

    [Fact]
    public void Nor_are_stray_reports_of_long_ago_while_the_older_release_is_busy() =>
        Assert.Contains(
            "may not have reached its users yet",
            Report(
                Header + Rows(300, i => $"{i},{On(i)},{(i < 2 ? "2.0" : "1.0")}"),
                "--release",
                "2.0",
                "--max-next",
                "1000"
            )
        );

    [Fact]
    public void A_small_release_that_a_newer_one_has_overtaken_can_stop() =>
        Assert.StartsWith(
            "You can stop",
            Report(Header + Rows(4, i => $"b{i},{On(i)},0.9") + Earlier, "--release", "0.9", "--max-next", "1000")
        );

    [Fact]
    public void A_chance_from_another_reading_says_so() =>
        Assert.Contains(
            "allowing for the warning below, the chance",
            Report(Header + Earlier + LabellingStopped, "--release", "2.0", "--max-next", "5")
        );

    [Fact]
    public void A_first_release_says_why_its_range_is_wide() =>
        Assert.Contains("no other recent release to learn from", Report(Header + Earlier, "--release", "1.0"));

    [Theory]
    [InlineData(999, true)]
    [InlineData(1000, false)]
    public void Code_that_is_too_small_for_the_log_is_questioned(int statements, bool isQuestioned)
    {
        var code = Files.Write(
            "A.cs",
            $"class A {{ void M() {{ {string.Concat(Enumerable.Repeat("M();", statements))} }} }}"
        );

        var report = Report(Header + Earlier, "--release", "1.0", "--code", code);

        Assert.Equal(isQuestioned, report.Contains("Is --code all of the code that the log is about?"));
        Assert.Equal(!isQuestioned, report.Contains("per 1,000 statements"));
    }
}
