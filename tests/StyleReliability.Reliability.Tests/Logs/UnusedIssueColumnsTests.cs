namespace StyleReliability.Reliability.Tests.Logs;

public class UnusedIssueColumnsTests : LogReaderTestBase
{
    [Fact]
    public void A_column_of_yes_and_no_is_named() =>
        Assert.Contains(
            "'Zork' holds 'yes' and 'no', and is not used. If it says which rows are defects, add --where Zork=yes",
            NotesOf(Read(Alternating("Zork", "yes", "no")))
        );

    [Theory]
    [InlineData("4.1", "4.2")]
    [InlineData("v2.0.1", "v2.1.0-beta1")]
    public void Versions_are_named(string even, string odd) =>
        Assert.Contains("add --version-column Zork", NotesOf(Read(Alternating("Zork", even, odd))));

    [Fact]
    public void Later_dates_that_some_rows_lack_may_be_those_of_the_fixes() =>
        Assert.Contains(
            "add --column resolved=Zork",
            NotesOf(Read(Alternating("Status,Zork", "Closed,2026-05-01", "Open,")))
        );

    [Fact]
    public void Earlier_dates_may_be_those_of_the_finds() =>
        Assert.Contains("add --date-column Zork", NotesOf(Read(Alternating("Zork", "2026-01-05", "2026-01-06"))));

    [Fact]
    public void Ids_that_come_again_are_named() =>
        Assert.Contains(
            "add --column id=Zork",
            NotesOf(Read(Daily("Zork,Created,Title,Status", (i, day) => $"A-{Math.Min(i, 6)},{day},a,Open")))
        );

    [Fact]
    public void Labels_beside_a_type_are_named() =>
        Assert.Contains("add --column labels=Zork", NotesOf(Read(Alternating("Type,Zork", "Bug,ui", "Task,bug"))));

    [Theory]
    [InlineData("Tester", "Ann", "Bo")]
    [InlineData("Steps", "Open the page and wait", "Press Enter twice")]
    [InlineData("Time spent", "1.5", "2")]
    [InlineData("Fix build", "4.1", "4.2")]
    [InlineData("Locked", "yes", "no")]
    [InlineData("Zork", "yes", "yes")]
    [InlineData("Parent zork", "yes", "no")]
    [InlineData("Status,Zork", "Closed,2026-05-01", "Open,2026-05-02")]
    [InlineData("Resolved,Zork", "2026-05-01,2026-05-01", ",")]
    [InlineData("Version,Zork", "1.0,4.1", "1.0,4.2")]
    public void A_column_that_cannot_change_the_answer_gets_no_note(string name, string even, string odd) =>
        Assert.DoesNotContain("is not used", NotesOf(Read(Alternating(name, even, odd))));

    [Fact]
    public void A_column_of_a_condition_is_used() =>
        Assert.DoesNotContain("is not used", NotesOf(Read(Alternating("Zork", "yes", "no"), Where("Zork=yes"))));
}
