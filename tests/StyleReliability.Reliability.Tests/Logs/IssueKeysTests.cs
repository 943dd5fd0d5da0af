using StyleReliability.Reliability.Trackers;

namespace StyleReliability.Reliability.Tests.Logs;

public class IssueKeysTests : LogReaderTestBase
{
    [Theory]
    [InlineData("Azonosito", "HIBA-")]
    [InlineData("#", "")]
    [InlineData("Ref.", "#")]
    public void Overlapping_exports_count_once_under_an_unknown_id(string name, string prefix)
    {
        string Page(int from) =>
            Lines($"{name},Title,Created", Rows(5, i => $"{prefix}{from + i},t{from},{Day(from + i)}"));

        var log = ReadFiles([Files.Write("1.csv", Page(from: 0)), Files.Write("2.csv", Page(from: 3))]);

        Assert.Equal(8, log.Failures.Failures);
        Assert.Contains($"'{name}' is taken for the id", log.Diagnostics.Notes[1]);
    }

    [Fact]
    public void Row_numbers_that_start_again_do_not_merge_defects()
    {
        static string Page(int from) => Lines("#,Title,Created", Rows(5, i => $"{i + 1},t,{Day(from + i)}"));

        var log = ReadFiles([Files.Write("1.csv", Page(from: 0)), Files.Write("2.csv", Page(from: 5))]);

        Assert.Equal(10, log.Failures.Failures);
    }

    [Fact]
    public void A_row_that_was_pasted_twice_counts_once() =>
        Assert.Equal(4, CountDefects(Lines("Ref,Title,Created", Rows(4, i => $"X-{i},t,{Day(i)}"), $"X-1,t,{Day(1)}")));

    [Fact]
    public void A_guessed_id_that_comes_again_with_another_title_is_another_defect()
    {
        var text = Lines("Test case,Title,Created", Rows(50, i => $"TC-{i},t,{Day(i)}"), $"TC-1,other,{Day(1)}");

        Assert.Equal(51, CountDefects(text));
    }

    [Fact]
    public void A_number_that_many_rows_share_is_no_id() =>
        Assert.Equal(12, CountDefects(Lines("Number,Title,Created", Rows(12, i => $"{i % 2},t{i},{Day(i)}"))));

    [Fact]
    public void The_user_can_name_the_id()
    {
        var text = Lines("Hash,Created", $"a,{Day(0)}", $"b,{Day(1)}", $"c,{Day(2)}", $"a,{Day(3)}");

        Assert.Equal(3, CountDefects(text, WithColumn(Meaning.Id, "Hash")));
    }

    [Fact]
    public void The_user_can_say_that_there_is_no_id()
    {
        var text = Lines("No,Created", Rows(4, i => $"{i % 3},{Day(i)}"));

        Assert.Equal(4, CountDefects(text, WithColumn(Meaning.Id, "none")));
    }

    [Fact]
    public void GitLab_numbers_each_project_from_one() =>
        Assert.Equal(4, CountDefects(Lines("IID,Created At (UTC),Labels", Rows(4, i => $"{i % 2},{Day(i)},bug"))));
}
