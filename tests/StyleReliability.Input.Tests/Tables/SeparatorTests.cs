namespace StyleReliability.Input.Tests.Tables;

public class SeparatorTests : TableTestBase
{
    [Fact]
    public void A_declared_separator_holds() => Assert.Equal(["a,b|c"], Read("sep=:\nKey:Title\na,b:c"));

    [Fact]
    public void Spaces_part_known_columns() => Assert.Equal(["1|a", "22|b"], Read("Key   Title\n 1    a\n22    b"));

    [Fact]
    public void Spaces_part_rows_of_numbers() => Assert.Equal(["1|30", "2|5"], Read("1  30\n2   5"));

    [Fact]
    public void Spaces_in_one_column_of_text_part_nothing() =>
        Assert.Equal(["a b", "c d"], Read("Some words\na b\nc d"));

    [Fact]
    public void A_quote_inside_a_cell_is_a_character() => Assert.Equal(["1|5\" disk"], Read("Key,Title\n1,5\" disk"));

    [Fact]
    public void An_apostrophe_is_dropped_only_before_a_formula() =>
        Assert.Equal(["1|=a", "2|'b"], Read("Key,Title\n1,'=a\n2,'b"));

    [Fact]
    public void A_cell_may_span_lines() => Assert.Equal([2, 5], LinesOf("Key,Title\n1,\"a\nb\"\n\n2,c"));

    [Fact]
    public void A_cell_is_limited() =>
        AssertRefused(
            "line 2: a cell is over the limit of 4,000,000 characters",
            "Key,Title\n1," + new string('a', 4_100_000)
        );

    [Fact]
    public void An_open_quote_stops_the_run() =>
        AssertRefused("line 2: a quoted cell does not end where it should; correct it", "Key,Title\n1,\"a\n2,b");

    [Fact]
    public void A_row_with_more_cells_is_bad() =>
        AssertRefused("the row has 3 cells for 2 columns, as if a separator stood unquoted", "Key,Title\n1,a\n2,b,c");

    [Fact]
    public void Empty_cells_after_the_last_column_do_no_harm() => Assert.Equal(["1|a||"], Read("Key,Title\n1,a,,"));

    [Fact]
    public void An_empty_file_is_refused() => AssertRefused("the file is empty", "\n\n");

    [Fact]
    public void UTF_8_needs_no_note() => Assert.Empty(Ask("Key,Title\n1,é", table => table.Notes.ToList()));

    [Fact]
    public void A_title_above_the_header_is_passed_over() =>
        Assert.Equal(
            (3, "Key|Title"),
            Ask("Our bugs\n\nKey,Title\n1,a", table => (table.HeaderLine, string.Join('|', table.Header)))
        );

    [Fact]
    public void A_table_of_numbers_has_no_header() =>
        Assert.Equal(
            (false, 0, "column 2"),
            Ask("1,2,3\n4,5,6", table => (table.HasHeader, table.HeaderLine, table.NameOf(1)))
        );

    [Theory]
    [InlineData("KEY", 0)]
    [InlineData("hours", 1)]
    [InlineData("Hours (net)", 1)]
    [InlineData("3", 2)]
    [InlineData("column 3", 2)]
    public void A_column_is_named_or_numbered(string name, int column) =>
        Assert.Equal([column], Ask("Key,Hours (net),Title\n1,2,a", table => table.RequireColumns(name)));

    [Fact]
    public void A_mistyped_column_gets_a_suggestion() =>
        Assert.Contains(
            "'Titel' is not a column; did you mean 'Title'?",
            Assert.Throws<InputException>(() => Ask("Key,Title\n1,a", table => table.RequireColumns("Titel"))).Message
        );

    [Fact]
    public void An_option_takes_the_number_of_a_column_whose_name_would_not_do() =>
        Assert.Equal(
            ["Key", "2", "3", "4"],
            Ask("Key,a,a,none\n1,2,3,4", table => table.Columns.Select(table.OptionValueOf).ToList())
        );
}
