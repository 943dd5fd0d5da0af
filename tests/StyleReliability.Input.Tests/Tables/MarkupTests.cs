namespace StyleReliability.Input.Tests.Tables;

public class MarkupTests : TableTests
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

    [Theory]
    [InlineData("<!DOCTYPE html><html><body>Sign in</body></html>", "has no table")]
    [InlineData("<html><table><tr><td>Key<td>Created<tr><td>A-1<td>2026-01-05", "cut short")]
    [InlineData("<table><tr><td colspan=2000><td>x</table>", "over the limit of 2,000 cells")]
    [InlineData("<rss><channel>\n<item><key>A-1</key><cre", "line 2: the XML is broken")]
    [InlineData("This XML file does not appear to have any style information.\n<rss/>", "as a browser shows it")]
    [InlineData("<?xml version='1.0'?><Workbook/>", "XML that starts with <Workbook>")]
    public void Markup_that_holds_no_whole_table_is_refused(string text, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Read(text)).Message);

    [Fact]
    public void Jira_XML_joins_repeated_and_nested_values() =>
        Assert.Equal(
            ["A-1|4.1, 4.2|ui, web|"],
            Read(
                "<rss><channel><item><key>A-1</key><version>4.1</version><version>4.2</version><labels><label>ui</label><label><![CDATA[web]]></label></labels><due/></item></channel></rss>"
            )
        );

    [Fact]
    public void Jira_XML_says_when_it_is_one_page_of_more()
    {
        using var table = Open(
            "<rss><channel><issue start='0' end='1' total='1200'/><item><key>A-1</key></item></channel></rss>"
        );

        Assert.StartsWith("The search matched 1,200 issues, but log holds only 1.", Assert.Single(table.Notes));
    }

    [Fact]
    public void Redmine_XML_keeps_values_in_attributes() =>
        Assert.Equal(["7|Bug"], Read("<issues><issue><id>7</id><tracker id='1' name='Bug'/></issue></issues>"));

    [Fact]
    public void The_DTD_of_Bugzilla_XML_is_passed_over() =>
        Assert.Equal(
            ["7"],
            Read(
                "<?xml version='1.0'?><!DOCTYPE bugzilla SYSTEM "
                    + "'missing.dtd'><bugzilla><bug><bug_id>7</bug_id></bug></bugzilla>"
            )
        );

    [Fact]
    public void An_entity_is_never_expanded()
    {
        var other = new Uri(Files.Write("other.txt", "A-1"));

        var error = Assert.Throws<InputException>(() =>
            Read($"<!DOCTYPE rss [<!ENTITY x SYSTEM '{other}'>]><rss><item><key>&x;</key></item></rss>")
        );

        Assert.Contains("needs a DTD, which is never read", error.Message);
    }
}
