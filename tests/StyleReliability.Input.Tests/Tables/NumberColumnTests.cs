using StyleReliability.Input.Tables;

namespace StyleReliability.Input.Tests.Tables;

public class NumberColumnTests : TableTestBase
{
    [Theory]
    [InlineData("1,5|1,234", "1.5 1.234")]
    [InlineData("1.5|1,234", "1.5 1234")]
    [InlineData("1.234,5|2.000", "1234.5 2000")]
    [InlineData("1'234.5|1 000", "1234.5 1000")]
    [InlineData("1,234,567|2,000", "1234567 2000")]
    [InlineData("1.234|2", "1.234 2")]
    [InlineData("1e3|+2", "1000 2")]
    public void The_whole_column_decides_the_decimal_mark(string cells, string expected) =>
        Assert.Equal(expected, Numbers(cells));

    [Fact]
    public void A_count_has_no_decimals() => Assert.Equal("1234 7", Numbers("1,234|7", whole: true));

    [Fact]
    public void A_count_with_a_point_between_its_thousands_is_whole_too() =>
        Assert.Equal("1234 7", Numbers("1.234|7", whole: true));

    [Fact]
    public void The_user_can_name_the_mark() =>
        Assert.Equal("1.234", Numbers("1,234", options: Defaults with { DecimalMark = ',' }));

    [Fact]
    public void Between_semicolons_a_comma_is_the_mark() =>
        Assert.Equal(1.234, Ask("Key;Title\n1,234;a", table => NumberColumn.Read(table, [.. table.Rows()], 0)[0]));

    [Theory]
    [InlineData("1|-2", false, "line 3: '-2' under 'Key' is negative")]
    [InlineData("1|−2", false, "is negative")]
    [InlineData("1|x", false, "'x' under 'Key' is not a number")]
    [InlineData("1|", false, "the value under 'Key' is missing")]
    [InlineData("1|2.5", true, "is not a whole count")]
    [InlineData("1|3000000000", true, "is not a whole count")]
    [InlineData("1|1e999", false, "is not a number")]
    [InlineData("1|#REF!", false, "column 1 under 'Key' holds the error #REF!")]
    [InlineData("1,234|7", false, "'1,234' may be 1234 or 1.234; say which with --decimal-mark")]
    [InlineData("1|a|b|c|2", false, "most rows are no better")]
    public void A_bad_number_is_refused_with_its_cause(string cells, bool whole, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Numbers(cells, whole)).Message);

    [Fact]
    public void A_bad_number_that_is_skipped_has_no_value() =>
        Assert.Equal("1  3 0", Numbers("1|-2|3|0", options: Defaults with { SkipBadRows = true }));

    private string Numbers(string cells, bool whole = false, TableOptions options = null) =>
        Ask(
            "Key\tTitle\n" + string.Concat(cells.Split('|').Select(cell => $"{cell}\tx\n")),
            table => string.Join(' ', NumberColumn.Read(table, [.. table.Rows()], 0, whole)),
            options
        );
}
