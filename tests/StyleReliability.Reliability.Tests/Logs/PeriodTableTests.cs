using StyleReliability.Models.Growth;

namespace StyleReliability.Reliability.Tests.Logs;

public class PeriodTableTests : LogReaderTestBase
{
    private const string TakenAsTheyStand =
        "The rows are taken as periods of equal length, oldest first, with none missing.";

    [Fact]
    public void Rows_of_one_period_are_added_up() =>
        Assert.Equal((21, 4, "sprints"), SizeOf(Read(Lines("Sprint,Defects", "1,5", "1,4", "2,6", "3,4", "4,2"))));

    [Fact]
    public void Test_hours_are_the_time() =>
        Assert.Equal((17, 25, "hours"), SizeOf(Read(Lines("Week,Defects,Hours", "1,5,10", "2,6,8", "3,4,4", "4,2,3"))));

    [Fact]
    public void Named_sprints_are_read_without_their_total()
    {
        const string text = """
            Sprint,Bugs,Test hours
            Sprint 1,5,40
            Sprint 2,3,30
            Sprint 3,1,"30,5"
            Total,9,100.5
            """;

        var log = Read(text).Failures;

        Assert.Equal((Layout.Grouped, 9, 100.5), (log.Layout, log.Failures, log.Time));
    }

    [Fact]
    public void Each_numbered_week_is_one_unit_of_time()
    {
        var log = Read(Lines("Week,Defects", "3,1", "2,3", "1,5")).Failures;

        Assert.Equal((Layout.Grouped, 9, 3), (log.Layout, log.Failures, log.Time));
    }

    [Fact]
    public void Each_dated_week_is_seven_days()
    {
        var log = Read(Lines("Week of,Found", "2026-01-05,5", "2026-01-12,3", "2026-01-19,1")).Failures;

        Assert.Equal((Layout.Grouped, 9, 21), (log.Layout, log.Failures, log.Time));
    }

    [Fact]
    public void Numbered_periods_may_come_in_any_order()
    {
        var ordered = Read(Lines("Week,Defects", "1,20", "2,9", "3,4", "4,1"));
        var shuffled = Read(Lines("Week,Defects", "4,1", "2,9", "1,20", "3,4"));

        Assert.Equal([20, 9, 4, 1], shuffled.Failures.Intervals.Select(week => week.Failures));
        Assert.Equal(ordered.Failures.Intervals, shuffled.Failures.Intervals);
    }

    [Fact]
    public void Weeks_that_pass_a_new_year_are_taken_as_they_stand_with_a_note() =>
        Assert.Contains(TakenAsTheyStand, NotesOf(Read(Lines("Week,Defects", "51,9", "52,6", "1,4", "2,2"))));

    [Fact]
    public void Periods_without_numbers_are_taken_as_they_stand_with_a_note() =>
        Assert.Contains(
            TakenAsTheyStand,
            NotesOf(Read(Lines("Week,Defects", "Alpha,9", "Beta,6", "Gamma,4", "Final,2")))
        );

    [Fact]
    public void Numbers_after_a_letter_need_no_note() =>
        Assert.DoesNotContain(TakenAsTheyStand, NotesOf(Read(Lines("Week,Defects", "W1,9", "W2,6", "W3,4", "W4,2"))));

    [Theory]
    [InlineData("Week starting", "2026-03-02", "from")]
    [InlineData("Week ending", "2026-02-24", "up to")]
    public void Dates_a_week_apart_stand_for_weeks(string heading, string first, string side)
    {
        var log = Read(Lines($"{heading},Defects", "2026-03-02,9", "2026-03-09,6", "2026-03-16,4", "2026-03-23,2"));

        Assert.Equal((21, 28, "days"), SizeOf(log));
        Assert.Equal(first, $"{log.Calendar.First:yyyy-MM-dd}");
        Assert.Contains($"Each row is taken for the 7 days {side} its date.", log.Diagnostics.Notes);
        Assert.Contains("Counts are from 'Defects'; --count-column names another.", log.Diagnostics.Notes);
    }

    [Fact]
    public void Firsts_of_months_stand_for_months()
    {
        var log = Read(Lines("Date,Defects", "2026-01-01,9", "2026-02-01,6", "2026-03-01,4", "2026-04-01,2"));

        Assert.Equal((21, 31 + 28 + 31 + 30, "days"), SizeOf(log));
    }

    [Fact]
    public void Uneven_dates_stand_for_days()
    {
        var log = Read(Lines("Date,Defects", "2026-03-02,9", "2026-03-09,6", "2026-03-17,4", "2026-03-24,2"));

        Assert.Equal((21, 23, "days"), SizeOf(log));
        Assert.DoesNotContain("Each row is taken", NotesOf(log));
    }

    [Fact]
    public void A_missing_count_is_not_taken_for_zero()
    {
        var text = Lines("Date,Defects", "2026-01-05,4", "2026-01-06,", "2026-01-07,");

        AssertRefused("line 3: the value under 'Defects' is missing", () => Read(text));
    }

    [Fact]
    public void A_filter_and_groups_apply_to_periods()
    {
        var text = Lines("Week,Defects,Team", "1,5,A", "1,1,B", "2,4,A", "2,2,B", "3,3,A", "3,1,B", "4,1,A", "4,1,B");

        var filtered = Read(text, Where("Team=A"));
        var grouped = Read(text, Defaults with { By = "Team" });

        Assert.Equal((13, 4, "weeks"), SizeOf(filtered));
        Assert.Equal([4], filtered.Diagnostics.Rows.LeftOut.Values);
        Assert.Equal([13, 5], grouped.Groups.Select(group => group.Failures.Failures));
    }
}
