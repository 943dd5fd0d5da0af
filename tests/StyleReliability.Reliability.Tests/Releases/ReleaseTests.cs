namespace StyleReliability.Reliability.Tests.Releases;

public class ReleaseTests : LogTestBase
{
    // 1.0 has a report on each of its first 100 days, and 2.0 on days 300 to 329.
    private static readonly string TwoReleases =
        "ID,Created,Version,Team"
        + Rows(100, i => $"a{i},{On(i)},1.0.{i % 3},web")
        + Rows(30, i => $"b{i},{On(300 + i)},2.0,{(i % 3 == 0 ? "app" : "web")}");

    [Theory]
    [InlineData("4.2", "4.2", true)]
    [InlineData("4.2", "4.2.1", true)]
    [InlineData("4.2", "Release 4.2", true)]
    [InlineData("4.2", "v4.2-rc1", true)]
    [InlineData("4.2", "Office365 4.2", true)]
    [InlineData("4.2", "'4,2'", true)]
    [InlineData("4.2", "'4.10, 4.2.3'", true)]
    [InlineData("4.2", "'Backlog; 4.2'", true)]
    [InlineData("v4.2", "4.2", true)]
    [InlineData("4", "4.7", true)]
    [InlineData("4.0", "4", true)]
    [InlineData("Aurora", "aurora SP1", true)]
    [InlineData("4.2", "4.20", false)]
    [InlineData("4.2", "14.2", false)]
    [InlineData("4.2", "3.4.2", false)]
    [InlineData("4.2", "'4.2, 4.1'", false)]
    [InlineData("4.2", "unspecified", false)]
    [InlineData("4.2.1", "4.2", false)]
    [InlineData("Aurora", "Auroras", false)]
    [InlineData("iOS 4.2", "Android 4.2", false)]
    public void A_version_belongs_to_a_release_at_a_boundary(string release, string version, bool belongs) =>
        Assert.Equal(
            belongs ? 4 : 3,
            Count(
                "ID,Created,Version" + Rows(3, i => $"{i},{On(i)},{release}") + $"|9,{On(1)},{version}",
                "--release",
                release
            )
        );

    [Fact]
    public void Of_the_columns_that_Jira_repeats_the_earliest_version_counts() =>
        Assert.Equal(
            2,
            Count(
                "Issue key,Created,Affects versions,Affects "
                    + $"versions|1,{On(0)},4.2,|2,{On(1)},4.3,4.2|3,{On(2)},4.2,4.1",
                "--release",
                "4.2"
            )
        );

    [Theory]
    [InlineData("Fix Version/s,Found In", "Found In")]
    [InlineData("Milestone,Version", "Version")]
    [InlineData("Fix versions,Milestone", "Milestone")]
    [InlineData("Team,Custom field (Found in Version)", "Custom field (Found in Version)")]
    public void The_version_found_comes_before_a_milestone_and_never_a_fix_version(string names, string column) =>
        Assert.Equal(
            column,
            (string)
                Forecast($"ID,Created,{names}" + Rows(3, i => $"{i},{On(i)},9.9,4.2"), "--release", "4.2")["release"][
                    "column"
                ]
        );

    [Fact]
    public void An_unused_version_column_gives_way_to_the_milestone() =>
        Assert.Equal(
            3,
            Count("ID,Created,Version,Milestone" + Rows(4, i => $"{i},{On(i)},,4.{Math.Min(i, 1)}"), "--release", "4.1")
        );

    [Fact]
    public void With_only_a_fix_version_the_whole_log_is_the_release_and_a_warning_says_so()
    {
        var text = "ID,Created,Fix Version" + Rows(4, i => $"{i},{On(i)},4.{Math.Min(i, 1)}");

        var json = Forecast(text, "--release", "4.1");

        Assert.Equal(4, (int)json["data"]["failures"]);
        Assert.StartsWith("'Fix Version' says where a defect is fixed", (string)json["warnings"][0]);
        Assert.Equal(3, Count(text, "--release", "4.1", "--version-column", "Fix Version"));
    }

    [Fact]
    public void The_log_of_a_release_runs_from_its_first_defect_to_the_end_of_the_export()
    {
        var data = Forecast(TwoReleases + $"|c,{On(5)},,web", "--release", "1.0")["data"];

        Assert.Equal((100, 330), ((int)data["failures"], (int)data["time"]));
        Assert.Equal(["of other releases", "without a version"], Texts(data["leftOut"], "reason"));
        Assert.Equal(["30", "1"], Texts(data["leftOut"], "count"));
    }

    // Its share is 15.93 / 16.43. By hand from the shipped coefficients, an unknown team has exp(3.903) = 49.5 to come.
    [Fact]
    public void The_count_follows_the_formula()
    {
        var json = Forecast(TwoReleases, "--release", "2.0");

        var own = json["release"]["ownHistory"];
        Assert.Equal(("release", 1), ((string)json["kind"], (int)own["releases"]));
        Assert.InRange((double)own["remainingWithout"]["estimate"], 49, 50);
        Assert.Equal(49.5 * (double)own["factor"], (double)json["forecast"]["remaining"]["estimate"], tolerance: 1);
        Assert.Equal(0.9696, (double)json["release"]["share"], 3);
        Assert.Equal(90, (int)json["forecast"]["next"]["horizon"]);
    }

    [Fact]
    public void Earlier_releases_stand_beside_it_at_the_same_age()
    {
        var release = Forecast(TwoReleases, "--release", "2.0")["release"];

        Assert.Equal((On(309), 20, false), ((string)release["opened"], (int)release["age"], (bool)release["rough"]));
        Assert.Equal(
            $$"""[{"name":"1.0","opened":"{{On(9)}}","seen":30,"later":70}]""",
            release["earlier"].ToJsonString()
        );
        Assert.Contains("1.0 14 Jan 2026 30 70", Report(TwoReleases, "--release", "2.0"));
    }

    [Fact]
    public void A_young_release_counts_its_age_from_its_first_report_and_is_rough()
    {
        var json = Forecast(TwoReleases, "--release", "2.0", "--until", On(304));

        Assert.Equal(
            (On(300), 4, true),
            ((string)json["release"]["opened"], (int)json["release"]["age"], (bool)json["release"]["rough"])
        );
        Assert.Contains("under 20 reports", (string)json["warnings"][0]);
        Assert.Equal([On(0)], Texts(json["release"]["earlier"], "opened"));
    }

    [Fact]
    public void Releases_go_by_their_numbers_and_named_ones_by_their_dates()
    {
        string[] names = ["1.9", "Aurora", "1.10", "Borealis", "2.0"];
        var text =
            "ID,Created,Version" + Rows(15, i => $"{i},{On(i / 3 * 50 + i % 3)},{names[i / 3]}") + $"|99,{On(1)},1.10";

        Assert.Equal(names[..4], Texts(Forecast(text, "--release", "2.0")["release"]["earlier"], "name"));
    }

    [Theory]
    [InlineData("1.0", 0)]
    [InlineData("2.0", 1)]
    public void The_verdict_is_that_of_the_release(string release, int exitCode) =>
        Assert.Equal(
            exitCode,
            Run("forecast", Log(TwoReleases), "--release", release, "--max-remaining", "5").ExitCode
        );

    [Fact]
    public void The_backtest_replays_the_earlier_releases()
    {
        var backtest = Forecast(TwoReleases, "--release", "2.0", "--backtest")["backtest"];

        Assert.Equal(["60", "30", "0", "0"], Texts(backtest["cases"], "actual"));
        Assert.Contains(
            $"range held {(double)backtest["holds"] * 4} of 4 times",
            Report(TwoReleases, "--release", "2.0", "--backtest")
        );
    }

    [Fact]
    public void The_first_release_has_nothing_to_replay() =>
        Assert.Contains("nothing to replay", Report(TwoReleases, "--release", "1.0", "--backtest"));

    [Fact]
    public void Each_group_gets_its_own_count()
    {
        var groups = Forecast(TwoReleases, "--release", "2.0", "--by", "Team")["groups"];

        Assert.Equal(["20", "10"], Texts(groups, "failures"));
        Assert.True(
            (double)groups[0]["forecast"]["intensity"]["estimate"]
                > 1.8 * (double)groups[1]["forecast"]["intensity"]["estimate"]
        );
    }

    [Fact]
    public void Working_days_give_about_the_same_count()
    {
        double Remaining(params string[] options) =>
            (double)Forecast(TwoReleases, ["--release", "2.0", .. options])["forecast"]["remaining"]["estimate"];

        Assert.InRange(Remaining("--working-days") / Remaining(), 0.85, 1.15);
    }

    [Theory]
    [InlineData("Date,Defects|2026-01-05,4|2026-01-06,4|2026-01-07,4|2026-01-08,4")]
    [InlineData("interval,failures|1,4|1,4|1,4|1,4")]
    [InlineData("ID,Created,Version|1,2026-01-05,4.2|2,2026-01-05,4.2")]
    [InlineData("ID,Created,Version|1,2026-01-05,4.2|2,2026-01-05,4.2|3,2026-01-05,4.1")]
    public void A_release_gets_a_count_even_without_growth(string text)
    {
        var json = Forecast(text, "--release", "4.2", "--max-remaining", "1");

        Assert.True((double)json["forecast"]["remaining"]["high"] > 1);
        Assert.Equal("continue", (string)json["decision"]["verdict"]);
    }

    [Fact]
    public void An_unknown_name_lists_the_releases() =>
        IsRefused(
            "no defect has the release '3.0' under 'Version'; there are 2.0 (30) and 1.0 (100)",
            TwoReleases,
            "--release",
            "3.0"
        );

    [Theory]
    [InlineData("master")]
    [InlineData("Trunk")]
    [InlineData("git")]
    [InlineData("git 3fa4e1")]
    [InlineData("SVN r1234")]
    [InlineData("dev-master")]
    public void A_branch_is_no_release(string branch)
    {
        var text = TwoReleases + Rows(3, i => $"c{i},{On(200 + i)},{branch},web");

        Assert.Equal(
            ["of other releases", "without a version"],
            Texts(Forecast(text, "--release", "2.0")["data"]["leftOut"], "reason")
        );
        IsRefused($"'{branch}' is a branch", text, "--release", branch);
    }

    [Theory]
    [InlineData("master (2.0)")]
    [InlineData("'trunk, 2.0'")]
    public void A_number_beside_a_branch_still_counts(string version) =>
        Assert.Equal(31, Count(TwoReleases + $"|c,{On(310)},{version},web", "--release", "2.0"));

    [Fact]
    public void The_next_30_and_90_days_are_given_whatever_the_horizon()
    {
        var outlook = Forecast(TwoReleases, "--release", "2.0", "--horizon", "7")["outlook"];

        Assert.Equal(["30", "90"], Texts(outlook, "days"));
        Assert.Equal(
            (double)Forecast(TwoReleases, "--release", "2.0", "--horizon", "30")["forecast"]["next"]["high"],
            (double)outlook[0]["high"]
        );
    }

    [Fact]
    public void A_horizon_of_zero_is_refused() =>
        IsRefused(
            "--horizon is 0; give a time above 0",
            TwoReleases,
            "--release",
            "2.0",
            "--horizon",
            "0",
            "--max-next",
            "1"
        );

    [Fact]
    public void An_empty_version_column_is_refused() =>
        IsRefused(
            "the column 'Version' is empty",
            "ID,Created,Version" + Rows(3, i => $"{i},{On(i)},"),
            "--release",
            "4.2"
        );

    [Fact]
    public void The_whole_log_can_be_taken_for_the_release() =>
        Assert.Equal(130, Count(TwoReleases, "--release", "4.2", "--version-column", "none"));

    [Fact]
    public void A_release_with_one_defect_is_refused() =>
        IsRefused("the release '3.0' has only 1 defect", TwoReleases + $"|c,{On(329)},3.0,web", "--release", "3.0");

    [Fact]
    public void An_error_cell_among_the_versions_matters_only_to_a_release()
    {
        var text = TwoReleases + $"|c,{On(329)},#N/A,web";

        IsRefused("column 3 under 'Version' holds the error #N/A", text, "--release", "2.0");
        Assert.Equal(131, Count(text));
    }

    [Fact]
    public void The_report_says_that_it_counts_reports() =>
        Assert.Contains("it is not the number of faults in the code", Report(TwoReleases, "--release", "2.0"));
}
