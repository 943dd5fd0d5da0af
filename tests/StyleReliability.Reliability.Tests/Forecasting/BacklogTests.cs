namespace StyleReliability.Reliability.Tests.Forecasting;

public class BacklogTests : LogTestBase
{
    // Ten a day for the first ten days. From then on one is fixed each day, until day 69. The last 40 stay open.
    private static readonly string Fixing =
        "ID,Created,Resolved,Priority"
        + Rows(100, i => $"{i},{On(i / 10)},{(i < 60 ? On(10 + i) : "")},{(i < 70 ? "High" : "Low")}");

    private static readonly string HalfFixed =
        "ID,Created,Resolved" + Rows(500, i => $"{i},{On(i)},{(i % 2 == 0 ? On(i) : "")}");

    [Fact]
    public void Open_defects_are_counted_by_priority()
    {
        var backlog = Forecast(Fixing)["backlog"];

        Assert.Equal((40, 60, On(69)), ((int)backlog["open"], (int)backlog["closed"], (string)backlog["asOf"]));
        Assert.Equal(
            """[{"priority":"Low","open":30},{"priority":"High","open":10}]""",
            backlog["byPriority"].ToJsonString()
        );
    }

    [Fact]
    public void On_an_earlier_day_those_fixed_later_were_open() =>
        Assert.Equal(80, (int)Forecast(Fixing, "--until", On(29))["backlog"]["open"]);

    // (30·(1 − e⁻²) + 0.5) / (30·(1 − e^(−7/3))) = 0.976 a day.
    [Fact]
    public void The_rate_of_fixing_weighs_the_last_month_most() =>
        Assert.Equal(0.976, (double)Forecast(Fixing, "--until", On(69))["backlog"]["fixRate"]["estimate"], 2);

    // Half of each day's reports are never fixed: 250 now, and 45 more in 90 days.
    [Fact]
    public void The_open_count_at_the_horizon_adds_the_new_defects_that_stay()
    {
        var backlog = Forecast(HalfFixed)["backlog"];

        Assert.Equal(295, (double)backlog["openAtHorizon"]["estimate"], tolerance: 6);
        Assert.InRange(
            295,
            (double)backlog["openAtHorizon"]["low"] + 15,
            (double)backlog["openAtHorizon"]["high"] - 15
        );
        Assert.Null(backlog["clearDate"]);
    }

    [Fact]
    public void A_team_that_fixes_everything_within_days_gets_a_date()
    {
        var days = Enumerable.Range(0, 80).Select(i => (int)(-10 * Math.Log(1 - (i + 0.5) / 80))).ToList();
        var text = "ID,Created,Resolved" + Rows(80, i => $"{i},{On(days[i])},{(i < 79 ? On(days[i] + i % 5) : "")}");

        var backlog = Forecast(text)["backlog"];

        Assert.InRange((string)backlog["clearDate"], On(days[^1] + 1), On(days[^1] + 21));
        Assert.InRange(
            (double)backlog["clearTime"]["estimate"],
            (double)backlog["clearTime"]["low"],
            (double)backlog["clearTime"]["high"]
        );
    }

    [Fact]
    public void A_release_with_no_fix_yet_goes_by_the_pace_of_the_whole_tracker()
    {
        var text =
            "ID,Created,Resolved,Version"
            + Rows(100, i => $"a{i},{On(i)},{On(i + i % 20)},1.0")
            + Rows(30, i => $"b{i},{On(120 + i / 10)},,2.0");

        Assert.InRange((double)Forecast(text, "--release", "2.0")["backlog"]["openAtHorizon"]["estimate"], 0, 15);
    }

    [Fact]
    public void A_backlog_that_grows_does_not_clear() =>
        Assert.Contains("an empty backlog is not in sight", Report(HalfFixed));

    [Fact]
    public void A_stop_names_the_gravest_open_priorities_in_its_first_paragraph()
    {
        var lead = Run("forecast", Log(Fixing), "--until", On(69), "--max-remaining", "20")
            .Succeeded()
            .Output.Split("\n\n")[0]
            .Replace('\n', ' ');

        Assert.StartsWith("You can stop testing.", lead);
        Assert.EndsWith("40 found defects are still open: 10 'High' and 30 'Low'.", lead);
    }

    [Theory]
    [InlineData("--max-open 40", 0)]
    [InlineData("--max-open 39", 1)]
    [InlineData("--max-open 40 --max-remaining 20", 0)]
    [InlineData("--max-open 39 --max-remaining 20", 1)]
    [InlineData("--max-open 40 --min-mttf 1e9", 1)]
    public void The_open_count_is_a_further_target(string options, int exitCode) =>
        Assert.Equal(exitCode, Run(["forecast", Log(Fixing), "--until", On(69), .. options.Split(' ')]).ExitCode);

    // 40 fixes came in 2,360 days at ages over 30, so half of the open ones take 41 days, and more as they age.
    [Fact]
    public void The_further_time_is_that_of_fixing_the_excess()
    {
        var json = Forecast(Fixing, "--until", On(69), "--max-open", "20", "--max-remaining", "20");

        Assert.InRange((double)json["decision"]["furtherTime"], 40, 70);
    }

    [Theory]
    [InlineData("Open,,", true)]
    [InlineData("Closed,,", false)]
    [InlineData("Reopened,Fixed,2026-01-09", true)]
    [InlineData("Parked,,", true)]
    [InlineData("Shipped,,2026-01-09", false)]
    [InlineData("Shipped,Fixed,", false)]
    [InlineData("Shipped,Unresolved,", true)]
    [InlineData("RESOLVED FIXED,,", false)]
    public void The_status_decides_and_then_the_resolution(string cells, bool isOpen) =>
        Assert.Equal(
            isOpen ? 1 : 0,
            (int)
                Forecast(
                    "ID,Created,Status,Resolution,Resolved"
                        + Rows(3, i => $"{i},{On(i)},Closed,,")
                        + $"|9,{On(1)},{cells}"
                )["backlog"]["open"]
        );

    [Fact]
    public void A_status_alone_gives_a_count_and_no_rate()
    {
        var text = "ID,Created,Status" + Rows(4, i => $"{i},{On(i)},{(i == 0 ? "Open" : "Done")}");

        Assert.Null(Forecast(text)["backlog"]["fixRate"]);
        Assert.Contains("1 of the 4 defects found is open. Export the date of resolution too", Report(text));
    }

    [Fact]
    public void An_empty_column_of_resolutions_says_nothing()
    {
        var text = "ID,Created,Resolved" + Rows(4, i => $"{i},{On(i)},");

        Assert.Null(Forecast(text)["backlog"]);
        IsRefused("--max-open needs a status", text, "--max-open", "3");
    }

    [Fact]
    public void A_resolution_before_the_report_is_refused() =>
        IsRefused(
            "line 102: the defect is resolved on 6 Jan 2026, before it was reported on 7 Jan 2026",
            Fixing + $"|x,{On(2)},{On(1)},Low"
        );

    [Fact]
    public void An_unreadable_date_of_resolution_is_named() =>
        Assert.Contains(
            "1 date of resolution could not be read, the first on line 102",
            Report(Fixing + $"|x,{On(2)},week 7,Low")
        );

    [Fact]
    public void A_date_of_resolution_can_settle_the_order_of_dates() =>
        Assert.Equal(
            3,
            (int)Forecast("ID,Created,Resolved|1,01/02/2026,13/02/2026|2,02/02/2026,|3,03/02/2026,")["data"]["time"]
        );

    [Fact]
    public void The_page_has_calendar_axes_the_fixes_and_the_models_folded_away()
    {
        var page = Run("forecast", Log(Fixing), "--format", "html").Output;

        Assert.Contains("Found against fixed", page);
        Assert.Matches(@">\d\d? Jan</text>", page);
        Assert.Matches("(?s)<details><summary>Growth models.*musa.*</details>", page);
    }
}
