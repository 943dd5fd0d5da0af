using StyleReliability.Reliability.Logs;

namespace StyleReliability.Reliability.Tests.Logs;

public class TimelineTests : LogReaderTestBase
{
    private static string Bugs => Daily("Id,Created", (i, day) => $"{i + 1},{day}");

    [Fact]
    public void The_ends_are_part_of_the_log_and_the_rest_is_counted()
    {
        var log = Read(Bugs, Defaults with { From = new(2026, 3, 3), Until = new(2026, 3, 7) });

        Assert.Equal((5, 5, "days"), SizeOf(log));
        Assert.Contains(
            "5 defects in 5 days, 3 Mar to 7 Mar 2026; left out 3 outside --from and --until.",
            LogSummary.Line(log)
        );
        Assert.DoesNotContain("Quiet days", NotesOf(log));
    }

    [Fact]
    public void Ends_that_leave_no_defect_are_refused() =>
        AssertRefused(
            "no defect is left to count; left out 8 outside --from and --until; check the file and the filters",
            () => Read(Bugs, Defaults with { From = new(2027, 1, 1) })
        );

    [Fact]
    public void Quiet_days_count_only_on_request() =>
        Assert.Contains(
            "Quiet days after 9 Mar 2026 are not counted. If testing went on, add --until",
            NotesOf(Read(Bugs))
        );

    [Fact]
    public void A_weekends_defects_go_to_monday()
    {
        var log = Read(Bugs, Defaults with { WorkingDays = true });

        Assert.Equal((8, 6, "working days"), SizeOf(log));
        Assert.Contains("2 defects from days without test time went to the next day that has some.", NotesOf(log));
        Assert.DoesNotContain("without test time", NotesOf(Read(Bugs)));
    }

    [Theory]
    [InlineData("date,hours\n")]
    [InlineData("")]
    public void Effort_adds_up_by_day_with_a_header_or_without(string header)
    {
        var hours = Lines("2026-03-02,3", "2026-03-02,4", "2026-03-04,5", "2026-03-06,2", "2026-03-09,1");

        var log = Read(Bugs, Defaults with { Effort = Files.Write("effort.csv", header + hours) });

        Assert.Equal((8, 15, "hours"), SizeOf(log));
    }

    [Fact]
    public void Effort_needs_its_hours()
    {
        var effort = Files.Write("effort.csv", Lines("date,who", "2026-03-02,A"));

        AssertRefused("an effort file needs a column 'date' and a column 'hours'", () =>
            Read(Bugs, Defaults with { Effort = effort })
        );
    }

    [Fact]
    public void There_may_be_fifty_groups() => Assert.Equal(50, ReadByTeam(teams: 50).Groups.Count);

    [Fact]
    public void More_than_fifty_groups_are_refused() =>
        AssertRefused("over the limit of 50", () => ReadByTeam(teams: 51));

    [Fact]
    public void Groups_come_largest_first_whatever_their_case()
    {
        string[] teams = ["", "b", "B", "b", "a", "a", "c", "c"];
        var text = Daily("Id,Created,Team", (i, day) => $"{i + 1},{day},{teams[i]}");

        var log = Read(text, Defaults with { By = "Team" });

        Assert.Equal(["b", "a", "c", "(none)"], log.Groups.Select(group => group.Name));
    }

    private DefectLog ReadByTeam(int teams) =>
        Read(Daily("Id,Created,Team", (i, day) => $"{i + 1},{day},t{i}x", days: teams), Defaults with { By = "Team" });
}
