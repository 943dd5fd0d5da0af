namespace StyleReliability.Input.Tests.Tables;

public class XmlRowsTests : TableTestBase
{
    [Fact]
    public void Jira_XML_joins_repeated_and_nested_values()
    {
        const string export = """
            <rss><channel><item>
              <key>A-1</key>
              <version>4.1</version><version>4.2</version>
              <labels><label>ui</label><label><![CDATA[web]]></label></labels>
              <due/>
            </item></channel></rss>
            """;

        Assert.Equal(["A-1|4.1, 4.2|ui, web|"], Read(export));
    }

    [Fact]
    public void Jira_XML_says_when_it_is_one_page_of_more()
    {
        using var table = Open(
            "<rss><channel><issue start='0' end='1' total='1200'/><item><key>A-1</key></item></channel></rss>"
        );

        Assert.Equal([new(Total: 1200, HasNext: false)], table.Source.Pages);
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

    [Fact]
    public void XML_that_is_cut_short_is_refused_with_its_line() =>
        AssertRefused("line 2: the XML is broken", "<rss><channel>\n<item><key>A-1</key><cre");

    [Fact]
    public void XML_that_was_copied_from_a_browser_is_refused() =>
        AssertRefused("as a browser shows it", "This XML file does not appear to have any style information.\n<rss/>");

    [Fact]
    public void XML_of_no_known_tracker_is_refused() =>
        AssertRefused("XML that starts with <Workbook>", "<?xml version='1.0'?><Workbook/>");

    [Fact]
    public void Redmine_XML_says_how_many_issues_there_are()
    {
        using var table = Open("<issues total_count='70' limit='25'><issue><id>7</id></issue></issues>");

        Assert.Equal([new(Total: 70, HasNext: false)], table.Source.Pages);
    }

    [Theory]
    [InlineData("\n  <?xml version=\"1.0\"?><rss><item><type>Bug</type></item></rss>", "issuetype")]
    [InlineData("<bugzilla><bug><type>defect</type></bug></bugzilla>", "type")]
    public void Only_the_type_of_Jira_is_its_issue_type(string text, string header) =>
        Assert.Equal(header, HeaderOf(text));

    [Fact]
    public void A_control_character_does_no_harm() =>
        Assert.Equal(["a\u0001b"], Read("<issues><issue><title>a&#1;b</title></issue></issues>"));
}
