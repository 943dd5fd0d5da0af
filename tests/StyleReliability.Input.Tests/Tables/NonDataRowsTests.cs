namespace StyleReliability.Input.Tests.Tables;

public class NonDataRowsTests : TableTestBase
{
    private const string Header = "Key,Title,Created\n";
    private const string Data = "A-1,a,2026-01-05\n";

    [Theory]
    [InlineData("Ex: 1,Say what went wrong,Ex: 21-Sep-2008")]
    [InlineData("A-0,Say what went wrong,e.g. 2020-01-31")]
    [InlineData("Example,Login fails,2020-01-31")]
    [InlineData("z. B. A-0,z. B. Absturz,")]
    [InlineData("id,Say what went wrong,DD/MM/YYYY")]
    public void A_template_example_is_skipped_with_a_note(string row)
    {
        using var table = Open($"{Header}{row}\n{Data}");

        Assert.Equal("A-1", Assert.Single(table.Rows())[0]);
        Assert.Equal(["Skipped log, line 2: it is a template's example."], table.Notes);
    }

    [Fact]
    public void A_title_may_start_like_an_example() =>
        Assert.Equal(2, Read($"{Header}A-0,Example: the basket is empty,2026-01-04\n{Data}").Length);

    [Theory]
    [InlineData("Generated at Mon Apr 20 09:00:00 UTC 2026 using Jira 9.12.4.,,", 1)]
    [InlineData("Erstellt am 20.04.2026 von Jira", 1)]
    [InlineData("Page 1 of 1", 1)]
    [InlineData("\nFor internal use only\nShop", 2)]
    public void A_footer_is_skipped_with_a_note(string footer, int lines)
    {
        using var table = Open($"{Header}{Data}{Data}{footer}\n");

        Assert.Equal(2, table.Rows(2).Count());
        Assert.Equal(lines, table.Notes.Count());
    }

    [Fact]
    public void A_last_row_that_is_cut_short_is_no_footer()
    {
        using var table = Open($"{Header}{Data}{Data}The basket loses its");

        Assert.Contains(
            "line 4: the row has only 1 of the 3 columns",
            Assert.Throws<InputException>(() => table.Rows(2).ToList()).Message
        );
    }

    [Fact]
    public void Prose_with_data_after_it_is_no_footer() =>
        Assert.Equal(3, Read($"{Header}{Data}\nThe second round begins\n{Data}").Length);

    [Theory]
    [InlineData("Total,,")]
    [InlineData(",Grand Total: 60,12")]
    [InlineData("合計,3,")]
    public void A_row_of_totals_is_left_out(string row) => Assert.Single(Read($"{Header}{Data}{row}"));

    [Fact]
    public void A_title_may_start_like_a_total() =>
        Assert.Equal(2, Read($"{Header}{Data},Total is wrong,2026-01-06").Length);

    [Theory]
    [InlineData("Total is wrong in the cart")]
    [InlineData("Sum overflows")]
    public void Among_titles_one_that_starts_like_a_total_is_data(string title) =>
        Assert.Equal(3, Read($"Title,Created\nLogin fails,46027\nSlow search,46028\n{title},46029").Length);

    [Theory]
    [InlineData("Total")]
    [InlineData("Total number of defects")]
    [InlineData("GRAND TOTAL: 2")]
    public void Among_titles_a_plain_label_is_still_a_total(string label) =>
        Assert.Equal(2, Read($"Title,Created\nLogin fails,46027\nSlow search,46028\n{label},2").Length);

    [Fact]
    public void Among_periods_a_longer_label_is_a_total_and_is_noted()
    {
        using var table = Open("Key,Created\nWeek 1,4\nWeek 2,3\nTotal for March,7");

        Assert.Equal(2, table.Rows().Count());
        Assert.Equal(["Skipped log, line 4: it holds totals."], table.Notes);
    }
}
