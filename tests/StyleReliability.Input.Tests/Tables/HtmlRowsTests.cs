namespace StyleReliability.Input.Tests.Tables;

public class HtmlRowsTests : TableTestBase
{
    private const string Header = "<tr><th>Key</th><th>Title</th><th>Created</th></tr>";

    [Fact]
    public void A_page_gives_the_table_with_the_known_columns() =>
        Assert.Equal(
            ["A-1|a & b c|2026-01-05"],
            Read(
                $"<html><table><tr><td>Shop<td>x<td>y<tr><td>1<td>2<td>3</table><table>{Header}<tr><td><a "
                    + "href='#'>\n A-1</a></td><td>a &amp; b<br>c</td><td>2026-01-05</td></tr></table>"
            )
        );

    [Fact]
    public void End_tags_may_be_left_out() =>
        Assert.Equal(
            ["A-1|a|2026-01-05", "A-2|b|2026-01-06"],
            Read($"<table>{Header}<tr><td>A-1<td>a<td>2026-01-05<tr><td>A-2<td>b<td>2026-01-06</table>")
        );

    [Fact]
    public void A_table_inside_a_cell_adds_no_rows() =>
        Assert.Equal(
            ["A-1|a|2026-01-05"],
            Read($"<table>{Header}<tr><td>A-1<td>a<table><tr><td>x<td>y</table><td>2026-01-05</table>")
        );

    [Fact]
    public void Scripts_are_no_text() =>
        Assert.Equal(
            ["A-1|a|2026-01-05"],
            Read($"<table>{Header}<tr><td>A-1<td>a<script>write('<tr><td>x')</script><td>2026-01-05</table>")
        );

    [Fact]
    public void An_icon_stands_for_its_text_and_a_wide_cell_for_its_columns() =>
        Assert.Equal(
            ["Bug||2026-01-05"],
            Read($"<table>{Header}<tr><td colspan=2><img alt='Bug'><td>2026-01-05</table>")
        );

    [Fact]
    public void A_page_without_a_table_is_refused() =>
        AssertRefused("has no table", "<!DOCTYPE html><html><body>Sign in</body></html>");

    [Fact]
    public void A_table_that_never_ends_is_refused() =>
        AssertRefused("cut short", "<html><table><tr><td>Key<td>Created<tr><td>A-1<td>2026-01-05");

    [Fact]
    public void The_width_of_a_row_is_limited() =>
        AssertRefused("over the limit of 2,000 cells", "<table><tr><td colspan=2000><td>x</table>");

    [Theory]
    [InlineData("br")]
    [InlineData("p")]
    [InlineData("div")]
    [InlineData("li")]
    public void A_break_inside_a_cell_parts_its_words(string tag) =>
        Assert.Equal(["1|a b"], Read($"<table><tr><th>Key<th>Title<tr><td>1<td>a<{tag}>b</table>"));

    [Fact]
    public void Text_between_cells_is_in_none() =>
        Assert.Equal(["1|a"], Read("<table><tr><th>Key</th>x<th>Title</th><tr><td>1</td>y<td>a</td>z</table>"));

    [Fact]
    public void A_style_is_no_text() =>
        Assert.Equal(["1|a"], Read("<table><tr><th>Key<th>Title<tr><td>1<td>a<style>p { }</style></table>"));

    [Fact]
    public void A_row_has_the_line_of_its_first_cell() =>
        Assert.Equal([3], LinesOf("<table>\n<tr><th>Key<th>Title<tr>\n<td>1\n<td>a</table>"));
}
