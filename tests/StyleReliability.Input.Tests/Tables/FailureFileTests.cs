using StyleReliability.Input.Tables;

namespace StyleReliability.Input.Tests.Tables;

public class FailureFileTests : TableTestBase
{
    [Theory]
    [InlineData("Hours\n1 5 1\n2 7 1", "failure number|gap|severity")]
    [InlineData("days\n1 5 7 1\n2 3 7 1", "interval number|failures|length|severity")]
    [InlineData("Weeks\n1 5 7 0 0 1\n2 3 7 0 0 1", "interval number|failures|length|||")]
    public void A_file_of_CASRE_has_its_columns_by_their_number(string text, string header) =>
        Assert.Equal(header, HeaderOf(text));

    [Fact]
    public void Its_cells_are_parted_in_any_way() =>
        Assert.Equal(["1|5|1", "2|7|1"], Read("\nHours\n\n1,\t5  1\n\n2 7 1\n\u001a"));

    [Fact]
    public void Its_rows_keep_their_lines() => Assert.Equal([4, 6], LinesOf("\nHours\n\n1 5 1\n\n2 7 1"));

    [Fact]
    public void A_column_of_hours_is_no_such_file() => Assert.Equal(["1", "2"], Read("Hours\n1\n2"));

    [Fact]
    public void A_legend_names_the_columns() =>
        Assert.Equal("Week|Number of Failures", HeaderOf("Column1: Week \r\ncolumn 2: Number of Failures\r\n1 4"));

    [Fact]
    public void The_preface_of_a_legend_holds_no_data() =>
        Assert.Equal(["1|4", "2|x"], Read("1996\nColumn1: Week\nColumn2: Failures\n-----\n\nin 2 phases\n1\t4\n\n2 x"));

    [Fact]
    public void The_rows_under_a_legend_keep_their_lines() => Assert.Equal([3, 5], LinesOf("Column1: Gap\n\n4\n\n7"));

    [Fact]
    public void A_legend_starts_at_the_first_column() => Assert.False(LegendRows.CanRead("Column2: Failures\n1 4"));
}
