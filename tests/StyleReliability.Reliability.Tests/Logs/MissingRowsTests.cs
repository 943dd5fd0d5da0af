namespace StyleReliability.Reliability.Tests.Logs;

public class MissingRowsTests : LogReaderTestBase
{
    [Fact]
    public void One_page_of_a_stated_total_is_incomplete() =>
        Assert.Equal(
            "It holds only 8 of the 1,640 issues that the search matched.",
            Read(Page("\"total\": 1640", first: 0)).Diagnostics.Incompleteness
        );

    [Fact]
    public void All_pages_together_are_complete() =>
        Assert.Null(IncompletenessOf(Page("\"total\": 16", first: 0), Page("\"total\": 16", first: 8)));

    [Fact]
    public void The_same_page_twice_is_still_one() =>
        Assert.Contains("only 8 of the 16", IncompletenessOf(Page("\"total\": 16", 0), Page("\"total\": 16", 0)));

    [Fact]
    public void A_page_that_points_to_another_is_incomplete() =>
        Assert.Equal("It says that more pages follow.", IncompletenessOf(Page("\"isLast\": false", first: 0)));

    [Fact]
    public void The_last_page_completes_those_that_point_to_another() =>
        Assert.Null(IncompletenessOf(Page("\"isLast\": false", first: 0), Page("\"isLast\": true", first: 8)));

    [Fact]
    public void Nobody_can_vouch_for_a_page_of_a_stated_total() =>
        Assert.NotNull(Read(Page("\"total\": 9", 0), Defaults with { IsUpToDate = true }).Doubt);

    [Fact]
    public void A_Jira_export_of_exactly_a_thousand_rows_may_be_cut_off() =>
        Assert.Contains("exactly 1,000 rows", IncompletenessOf(Jira(0, 1000)));

    [Fact]
    public void A_shorter_file_completes_a_full_one() => Assert.Null(IncompletenessOf(Jira(0, 1000), Jira(1000, 7)));

    [Fact]
    public void The_user_can_vouch_for_a_full_page() =>
        Assert.Null(Read(Jira(0, 1000), Defaults with { IsUpToDate = true }).Doubt);

    [Fact]
    public void The_newest_thirty_GitHub_issues_may_be_cut_off() =>
        Assert.Contains("exactly 30 rows", IncompletenessOf(GitHub(i => 500 - i)));

    [Fact]
    public void Thirty_GitHub_issues_that_reach_back_to_the_first_are_complete() =>
        Assert.Null(IncompletenessOf(GitHub(i => 30 - i)));

    [Fact]
    public void Thirty_GitHub_issues_in_another_order_are_no_page() =>
        Assert.Null(IncompletenessOf(GitHub(i => 500 + i)));

    [Fact]
    public void A_tenth_of_the_rows_skipped_as_bad_makes_a_log_incomplete() =>
        Assert.Equal("4 of its 40 rows were skipped as bad.", WithBadRows(5, 15, 25, 35));

    [Fact]
    public void A_few_scattered_bad_rows_do_not() => Assert.Null(WithBadRows(5, 15, 25));

    [Theory]
    [InlineData(37, 38, 39)]
    [InlineData(0, 1, 2)]
    public void A_run_of_bad_rows_at_either_end_makes_a_log_incomplete(params int[] bad) =>
        Assert.Equal("3 of its 40 rows were skipped as bad.", WithBadRows(bad));

    private static string Page(string paging, int first)
    {
        var issues = Enumerable.Range(first, 8).Select(i => $$"""{"key": "A-{{i}}", "created": "{{Day(i)}}"}""");
        return $$"""{ {{paging}}, "issues": [{{string.Join(',', issues)}}] }""";
    }

    private static string Jira(int first, int count) =>
        Lines("Issue key,Issue Type,Created", Rows(count, i => $"A-{first + i},Bug,{Day(i % 50)}"));

    private static string GitHub(Func<int, int> number) =>
        Lines("number,createdAt,stateReason", Rows(30, i => $"{number(i)},{Day(30 - i)},"));

    private string WithBadRows(params int[] bad) =>
        Read(
            Daily("Id,Created", (i, day) => $"{i},{(bad.Contains(i) ? "soon" : day)}", 40),
            SkippingBadRows
        ).Diagnostics.Incompleteness;

    private string IncompletenessOf(params string[] pages) =>
        ReadFiles([.. pages.Select((page, i) => Files.Write($"page{i}", page))]).Diagnostics.Incompleteness;
}
