using StyleReliability.Input.Tables;

namespace StyleReliability.Input.Tests.Tables;

public class JsonRowsTests : TableTestBase
{
    [Fact]
    public void GraphQL_nodes_are_a_list() =>
        Assert.Equal(
            ["1|bug, ui"],
            Read("""[{"id": 1, "labels": {"totalCount": 2, "nodes": [{"name": "bug"}, {"name": "ui"}]}}]""")
        );

    [Fact]
    public void GraphQL_edges_are_a_list() =>
        Assert.Equal(["1|bug"], Read("""[{"node": {"id": 1, "labels": {"edges": [{"node": {"name": "bug"}}]}}}]"""));

    [Fact]
    public void The_issues_are_found_inside_each_GraphQL_reply() =>
        Assert.Equal(["1", "2"], Read(Reply("""{"id": 1}""", "true") + Reply("""{"id": 2}""", "false")));

    [Fact]
    public void A_list_of_any_name_is_found_in_a_file_of_one_object() =>
        Assert.Equal(["1", "2"], Read("""{"exported": "today", "tickets": [{"id": 1}, {"id": 2}]}"""));

    [Fact]
    public void The_list_of_issues_is_taken_before_a_longer_one() =>
        Assert.Equal(["1"], Read("""{"comments": [{"id": 7}, {"id": 8}], "issues": [{"id": 1}]}"""));

    [Fact]
    public void One_record_a_line_keeps_its_own_lists() =>
        Assert.Equal(
            ["1|a, b", "2|"],
            Read("""{"nr": 1, "tags": [{"name": "a"}, {"name": "b"}]}""" + "\n" + """{"nr": 2, "tags": []}""")
        );

    [Fact]
    public void A_record_with_an_id_may_have_a_field_of_data() =>
        Assert.Equal(["1|a"], Read("""[{"id": 1, "data": [{"name": "a"}]}]"""));

    [Fact]
    public void Custom_fields_become_columns()
    {
        using var table = Open(
            """[{"id": 1, "customFields": [{"name": "Type", "value": {"name": "Bug"}}, {"name": "Build", "value": null}]}]"""
        );

        Assert.Equal(["id", "Type", "Build"], table.Header);
        Assert.Equal(["1", "Bug", ""], Assert.Single(table.Rows()).Cells);
    }

    [Fact]
    public void The_fields_of_an_object_without_a_name_become_columns()
    {
        using var table = Open("""[{"id": 1, "_links": {"self": "here"}, "author": {"login": "a", "id": 3}}]""");

        Assert.Equal(["id", "_links", "_links.self", "author"], table.Header);
    }

    [Fact]
    public void Half_an_emoji_does_no_harm() =>
        Assert.Equal(["cut \uFFFD|x"], Read("""[{"title": "cut \ud83d", "\ud83d": "x"}]"""));

    [Theory]
    [InlineData("""{"total": 70, "issues": [{"id": 1}]}""", 70, false)]
    [InlineData("""{"total_count": 70, "incomplete_results": true, "items": [{"id": 1}]}""", 70, true)]
    [InlineData("""{"isLast": false, "issues": [{"id": 1}]}""", 0, true)]
    [InlineData("""{"nextPageToken": "a", "issues": [{"id": 1}]}""", 0, true)]
    [InlineData("""{"isLast": true, "nextPageToken": null, "issues": [{"id": 1}]}""", 0, false)]
    [InlineData("""{"data": {"issues": {"totalCount": 9, "nodes": [{"id": 1}]}}}""", 9, false)]
    public void A_reply_says_what_it_is_a_page_of(string reply, int total, bool hasNext)
    {
        using var table = Open(reply);

        Assert.Equal([new ExportPage(total, hasNext)], table.Source.Pages);
    }

    private static string Reply(string issue, string hasNext) =>
        """{"data": {"repository": {"issues": {"pageInfo": {"hasNextPage": NEXT}, "nodes": [ISSUE]}}}}"""
            .Replace("NEXT", hasNext)
            .Replace("ISSUE", issue);

    [Theory]
    [InlineData("name")]
    [InlineData("title")]
    [InlineData("login")]
    [InlineData("value")]
    [InlineData("displayName")]
    public void An_object_stands_for_its_label(string label) =>
        Assert.Equal(["1|a"], Read($$"""[{ "Key": 1, "Title": { "id": 7, "{{label}}": "a" } }]"""));

    [Theory]
    [InlineData("items")]
    [InlineData("issues")]
    [InlineData("bugs")]
    [InlineData("value")]
    [InlineData("nodes")]
    [InlineData("data")]
    [InlineData("results")]
    [InlineData("records")]
    public void A_named_list_of_one_record_is_found(string name) =>
        Assert.Equal(["1"], Read($$"""{ "{{name}}": [{ "Key": 1 }] }"""));

    [Theory]
    [InlineData("total")]
    [InlineData("total_count")]
    [InlineData("totalCount")]
    [InlineData("issueCount")]
    [InlineData("total_matches")]
    public void A_total_is_known_by_any_of_its_names(string name) =>
        Assert.Equal(9, Ask($$"""{ "{{name}}": 9, "items": [{ "Key": 1 }] }""", table => table.Source.Pages[0].Total));

    [Fact]
    public void An_item_that_is_no_object_is_a_bad_row() =>
        AssertRefused("line 2: this item of the list is not an object", "[{ \"Key\": 1 },\n 7]");

    [Fact]
    public void Broken_JSON_is_refused_with_its_line() =>
        AssertRefused("line 2: the JSON is broken or cut short here", "[{ \"Key\": 1 },\n{ \"Key\": ");

    [Fact]
    public void A_field_that_comes_late_is_empty_before() =>
        Assert.Equal(["1|", "2|a"], Read("[{ \"Key\": 1 }, { \"Key\": 2, \"Title\": \" a \" },]"));
}
