namespace StyleReliability.Reliability.Tests.Logs;

public class RowFlagsTests : LogReaderTestBase
{
    private const string Repository = "https://example.test/shop/web";

    [Theory]
    [InlineData("pull")]
    [InlineData("-/merge_requests")]
    public void A_pull_request_is_told_by_its_address(string path)
    {
        var log = Read(Daily("Id,Created,Zork", (i, day) => $"{i},{day},{Repository}/{(i < 3 ? path : "issues")}/{i}"));

        Assert.Equal((5, 3), (log.Failures.Failures, log.Diagnostics.Rows.LeftOut["pull requests"]));
        Assert.Contains("'Zork' marks pull requests; --all-rows counts them too.", NotesOf(log));
    }

    [Theory]
    [InlineData("Fix")]
    [InlineData("Pull Request")]
    public void A_bug_may_link_to_the_pull_request_that_fixes_it(string name) =>
        Assert.Equal(
            8,
            CountDefects(Daily($"Bug ID,Date,{name}", (i, day) => $"{i},{day},{Repository}/pull/{i + 50}"))
        );

    [Theory]
    [InlineData("is_pull_request", "False", "True")]
    [InlineData("pull_request", "NaN", "yes")]
    [InlineData("pull_request.url", "", "x")]
    [InlineData("dupe_of", "", "12")]
    [InlineData("Duplicate ID", "0", "12")]
    [InlineData("_links.closed_as_duplicate_of", "", "https://example.test/issues/1")]
    [InlineData("Duplicate?", "no", "yes")]
    [InlineData("isInvalid", "0", "1")]
    [InlineData("Valid", "", "no")]
    [InlineData("is_bug", "true", "false")]
    public void A_column_that_answers_one_question_leaves_rows_out(string name, string counts, string doesNot)
    {
        var text = Daily($"Id,Created,{name}", (i, day) => $"{i},{day},{(i < 5 ? counts : doesNot)}");

        Assert.Equal(5, CountDefects(text));
        Assert.Equal(8, CountDefects(text, Defaults with { AllRows = true }));
    }

    [Fact]
    public void A_count_of_duplicates_does_not_make_a_row_one() =>
        Assert.Equal(8, CountDefects(Alternating("Duplicates", "0", "3")));

    [Fact]
    public void A_condition_on_the_column_decides_alone() =>
        Assert.Equal(4, CountDefects(Alternating("Duplicate", "no", "yes"), Where("Duplicate=yes")));
}
