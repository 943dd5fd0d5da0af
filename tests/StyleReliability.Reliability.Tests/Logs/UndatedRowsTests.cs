namespace StyleReliability.Reliability.Tests.Logs;

public class UndatedRowsTests : LogReaderTestBase
{
    private const string Header = "Bug ID,Summary,Steps,Created,Status";
    private const string First = "B-1,Login fails,Open the page,2026-01-05,Open";
    private const string Second = "B-2,Slow search,Search,2026-01-06,Open";

    [Theory]
    [InlineData("Basket,,,,")]
    [InlineData("Sprint 2")]
    public void A_section_heading_is_left_out_with_a_note(string heading)
    {
        var log = Read(Lines(Header, First, heading, Second));

        Assert.Equal((2, 1), (log.Failures.Failures, log.Diagnostics.Rows.LeftOut["rows of section headings"]));
        Assert.Contains("line 3: it is a section's heading", NotesOf(log));
        Assert.Empty(log.Diagnostics.Warnings);
    }

    [Fact]
    public void A_heading_may_stand_in_the_column_of_dates() =>
        Assert.Equal(
            2,
            CountDefects(Lines("Date,Summary,Status", "2026-01-05,a,Open", "Basket,,", "2026-01-06,b,Open"))
        );

    [Theory]
    [InlineData("Feature requests")]
    [InlineData("Duplicates")]
    public void A_heading_that_says_its_rows_are_no_defects_is_warned_of(string heading) =>
        Assert.Contains(
            $"under the heading '{heading}', on line 3",
            Assert.Single(Read(Lines(Header, First, heading + ",,,,", Second)).Diagnostics.Warnings)
        );

    [Theory]
    [InlineData(",,Press Enter,,")]
    [InlineData("B-1,,Press Enter,,")]
    [InlineData(",and again after a restart,,,")]
    public void Further_steps_belong_to_the_issue_above(string steps)
    {
        var log = Read(Lines(Header, First, steps, steps, steps, Second));

        Assert.Equal((2, 3), (log.Failures.Failures, log.Diagnostics.Rows.LeftOut["rows continuing the issue above"]));
    }

    [Fact]
    public void A_numbered_row_that_was_never_filled_in_is_left_out() =>
        Assert.Equal(1, Read(Lines(Header, First, Second, "B-3,,,,")).Diagnostics.Rows.LeftOut["rows with only an id"]);

    [Theory]
    [InlineData("B-3,Crash on save,,,")]
    [InlineData(",Crash on save,,,Open")]
    [InlineData("B-3,,Press Enter,,")]
    public void A_defect_without_a_date_is_an_error(string row) =>
        AssertRefused("line 3: the date is missing", () => Read(Lines(Header, First, row, Second)));

    [Fact]
    public void A_last_row_that_is_cut_off_is_no_heading() =>
        AssertRefused("line 4: the row has only 1 of the 5", () => Read(Lines(Header, First, Second, "Bask")));

    [Fact]
    public void In_two_columns_a_title_without_a_date_is_an_error() =>
        AssertRefused("the date is missing", () => Read("Title,Created\na,2026-01-05\nb,\nc,2026-01-06"));

    [Fact]
    public void A_column_without_any_date_is_not_met_with_advice_to_skip_its_rows() =>
        AssertRefused("and most rows are no better", () => Read("Id,Created\n1,soon\n2,later"));
}
