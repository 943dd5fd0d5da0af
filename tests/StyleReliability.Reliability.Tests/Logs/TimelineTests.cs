namespace StyleReliability.Reliability.Tests.Logs;

public class TimelineTests : LogReadingTests
{
    private string Bugs => Daily("Id,Created", (i, day) => $"{i + 1},{day}");

    [Fact]
    public void The_ends_are_part_of_the_log_and_the_rest_is_counted()
    {
        string[] ends = ["--from", "2026-03-03", "--until", "2026-03-07"];

        Assert.Equal((5, 5, "days"), Size(Bugs, ends));
        Assert.Contains(
            "5 defects in 5 days, 3 Mar to 7 Mar 2026; left out 3 outside --from and --until.",
            Run(["forecast", Bugs, .. ends]).Output
        );
        Assert.DoesNotContain("Quiet days", Notes(Bugs, ends));
    }

    [Fact]
    public void Quiet_days_count_only_on_request() =>
        Assert.Contains("Quiet days after 9 Mar 2026 are not counted. If testing went on, add --until", Notes(Bugs));

    [Fact]
    public void A_weekends_defects_go_to_monday()
    {
        Assert.Equal((8, 6, "working days"), Size(Bugs, "--working-days"));
        Assert.Contains(
            "2 defects from days without test time went to the next day that has some.",
            Notes(Bugs, "--working-days")
        );
        Assert.DoesNotContain("without test time", Notes(Bugs));
    }

    [Theory]
    [InlineData("2w", 10)]
    [InlineData("3d", 3)]
    public void A_working_week_has_five_days(string typed, double days) =>
        Assert.Equal(days, (double)Forecast(Bugs, "--working-days", "--horizon", typed)["forecast"]["next"]["horizon"]);

    [Theory]
    [InlineData("date,hours|")]
    [InlineData("")]
    public void Effort_adds_up_by_day_with_a_header_or_without(string header)
    {
        var effort = Table(header + "2026-03-02,3|2026-03-02,4|2026-03-04,5|2026-03-06,2|2026-03-09,1", "effort.csv");

        Assert.Equal((8, 15, "hours"), Size(Bugs, "--effort", effort));
        Refuses(
            "--horizon is in days, but the log is in hours",
            "forecast",
            Bugs,
            "--effort",
            effort,
            "--horizon",
            "2d"
        );
    }

    [Fact]
    public void Effort_needs_its_hours() =>
        Refuses(
            "an effort file needs a column 'date' and a column 'hours'",
            "forecast",
            Bugs,
            "--effort",
            Table("date,who|2026-03-02,A", "effort.csv")
        );

    [Theory]
    [InlineData("--unit h", "--unit is for logs without dates, and this one has them; leave it out")]
    [InlineData(
        "--from 2027-01-01",
        "no defect is left to count; left out 8 outside --from and --until; check the file and the filters"
    )]
    [InlineData("--until 03/04/2026", "give a date such as 2026-03-27, or 'today'")]
    public void What_does_not_fit_is_refused(string options, string message) =>
        Refuses(message, ["forecast", Bugs, .. options.Split(' ')]);

    [Theory]
    [InlineData("dmy", "2026-04-03")]
    [InlineData("mdy", "2026-03-04")]
    public void An_order_settles_a_typed_date(string order, string day) =>
        Assert.Equal(day, (string)Forecast(Bugs, "--until", "03/04/2026", "--date-order", order)["data"]["until"]);

    [Theory]
    [InlineData(50, 0)]
    [InlineData(51, 2)]
    public void There_may_be_fifty_groups(int groups, int exitCode) =>
        Assert.Equal(
            exitCode,
            Run(
                "forecast",
                Daily("Id,Created,Team", (i, day) => $"{i + 1},{day},t{i}x", groups),
                "--by",
                "Team",
                "--model",
                "musa"
            ).ExitCode
        );

    [Fact]
    public void Groups_come_largest_first_whatever_their_case()
    {
        string[] teams = ["", "b", "B", "b", "a", "a", "c", "c"];

        Assert.Equal(
            ["b", "a", "c", "(none)"],
            Texts(
                Forecast(Daily("Id,Created,Team", (i, day) => $"{i + 1},{day},{teams[i]}"), "--by", "Team")["groups"],
                "name"
            )
        );
    }

    [Theory]
    [InlineData("2027-03-09", false)]
    [InlineData("2027-03-10", true)]
    public void A_silence_of_over_a_year_is_named(string next, bool isNoted)
    {
        var file = Daily("Id,Created", (i, day) => $"{i + 1},{(i < 8 ? day : next)}", days: 10);

        Assert.Equal(
            isNoted,
            Notes(file)
                .Contains(
                    "Nothing was found between 9 Mar 2026 and 10 Mar 2027. If one of them is mistyped, correct it"
                )
        );
        Assert.Equal(isNoted, Notes(file).Contains("Nothing was found"));
    }
}
