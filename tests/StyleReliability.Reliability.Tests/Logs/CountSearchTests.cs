namespace StyleReliability.Reliability.Tests.Logs;

public class CountSearchTests : LogReaderTestBase
{
    [Theory]
    [InlineData("Title,Created,Votes")]
    [InlineData("Title,Created,Watchers")]
    public void Numbers_beside_issues_are_no_counts(string header) =>
        Assert.Equal(4, CountDefects(Lines(header, Rows(4, i => $"t{i},{Day(i)},7"))));

    [Fact]
    public void A_count_in_a_list_of_issues_is_passed_over_with_a_note()
    {
        var text = Lines("ID,Title,First Seen,Count", Rows(4, i => $"{i},t,{Day(i)},70"));

        Assert.Equal(4, CountDefects(text));
        Assert.Contains("so 'Count' is no count of defects", NotesOf(Read(text)));
        Assert.Equal(280, CountDefects(text, Defaults with { CountColumn = "Count" }));
    }

    [Fact]
    public void Numbered_days_keep_their_counts() =>
        Assert.Equal(28, CountDefects(Lines("No,Date,Defects", Rows(4, i => $"{i},{Day(i)},7"))));

    [Fact]
    public void A_number_beside_each_day_must_be_explained()
    {
        var text = Daily("Date,Gizmos", (i, day) => $"{day},{2 + i % 2}");

        AssertRefused(
            "'Gizmos' may hold each day's count; say so with --count-column Gizmos, "
                + "or count each row as one defect with --count-column none",
            () => Read(text)
        );
        Assert.Equal(20, CountDefects(text, Defaults with { CountColumn = "Gizmos" }));
        Assert.Equal(8, CountDefects(text, Defaults with { CountColumn = "none" }));
    }

    [Fact]
    public void Three_days_of_repeating_numbers_are_enough_to_ask() =>
        AssertRefused("--count-column", () => Read(Lines("Date,Neu", "2026-01-05,2", "2026-01-06,2", "2026-01-07,1")));
}
