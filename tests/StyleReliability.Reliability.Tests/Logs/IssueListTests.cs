namespace StyleReliability.Reliability.Tests.Logs;

public class IssueListTests : LogReaderTestBase
{
    private const string AnotherDate = "the earlier date is used. If these are different defects, renumber them.";

    private static string EightBugs => Daily("Id,Created", (i, day) => $"{i + 1},{day}");

    [Fact]
    public void Without_an_id_identical_rows_count_with_a_warning()
    {
        var log = Read(Lines("Title,Created", $"a,{Day(0)}", $"b,{Day(1)}", $"a,{Day(0)}", $"c,{Day(2)}"));

        Assert.Equal(4, log.Failures.Failures);
        Assert.StartsWith(
            "1 row identical to an earlier one counted too, the first in log.csv, line 4",
            log.Diagnostics.Warnings[0]
        );
    }

    [Fact]
    public void A_bare_list_of_dates_may_repeat_a_day()
    {
        var log = Read(Lines("Created", Day(0), Day(0), Day(2)));

        Assert.Empty(log.Diagnostics.Warnings);
        Assert.DoesNotContain("identical", NotesOf(log));
    }

    [Fact]
    public void A_repeat_counts_as_it_stood_last_and_from_its_first_date()
    {
        var text = Lines(
            "ID,Created,Status",
            Rows(4, i => $"{i},{Day(i)},Open"),
            $"0,{Day(2)},Closed",
            $"1,{Day(1)},Duplicate"
        );

        var log = Read(text);

        Assert.Equal((3, 4, "days"), SizeOf(log));
        Assert.Equal(2, OpenDefectsOf(log));
        Assert.Contains("An id comes again with another date", NotesOf(log));
    }

    [Fact]
    public void A_repeat_with_the_same_date_is_left_out_without_a_note()
    {
        var log = Read(Lines(EightBugs, "1,2026-03-02"));

        Assert.Equal(["repeats of an id"], log.Diagnostics.Rows.LeftOut.Keys);
        Assert.DoesNotContain(AnotherDate, NotesOf(log));
    }

    [Fact]
    public void A_repeat_with_another_date_is_left_out_with_a_note()
    {
        var log = Read(Lines(EightBugs, "1,2026-03-05"));

        Assert.Equal(["repeats of an id"], log.Diagnostics.Rows.LeftOut.Keys);
        Assert.Contains(AnotherDate, NotesOf(log));
    }

    [Fact]
    public void Overlapping_exports_count_each_issue_once_and_in_one_group()
    {
        var jira = Repository.Fixture("defect-logs/jira.csv");

        var log = ReadFiles([jira, jira], Defaults with { By = "priority" });

        Assert.Equal(60, log.Failures.Failures);
        Assert.Equal(60, log.Groups.Sum(group => group.Failures.Failures));
    }

    [Fact]
    public void A_page_without_bugs_is_fine_beside_one_with()
    {
        var bugs = Files.Write("bugs.csv", Lines("ID,Created,Type,Status", ThreeFixedBugs));
        var tasks = Files.Write("tasks.csv", Lines("ID,Created,Type,Status", $"9,{Day(9)},Task,Open"));

        Assert.Equal(3, ReadFiles([bugs, tasks]).Failures.Failures);
    }
}
