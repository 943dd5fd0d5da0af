namespace StyleReliability.Reliability.Tests.Logs;

public class IssueKeysTests : LogTestBase
{
    [Theory]
    [InlineData("Azonosito", "HIBA-")]
    [InlineData("#", "")]
    [InlineData("Ref.", "#")]
    public void Overlapping_exports_count_once_under_an_unknown_id(string name, string prefix)
    {
        string Page(int from, string file) =>
            Log($"{name},Title,Created" + Rows(5, i => $"{prefix}{from + i},t{from},{On(from + i)}"), file);

        var data = Json("forecast", Page(0, "1.csv"), Page(3, "2.csv"))["data"];

        Assert.Equal(8, (int)data["failures"]);
        Assert.Contains($"'{name}' is taken for the id", (string)data["notes"][1]);
    }

    [Fact]
    public void Row_numbers_that_start_again_do_not_merge_defects()
    {
        string Page(int from, string file) => Log("#,Title,Created" + Rows(5, i => $"{i + 1},t,{On(from + i)}"), file);

        Assert.Equal(10, (int)Json("forecast", Page(0, "1.csv"), Page(5, "2.csv"))["data"]["failures"]);
    }

    [Fact]
    public void A_row_that_was_pasted_twice_counts_once() =>
        Assert.Equal(4, Count("Ref,Title,Created" + Rows(4, i => $"X-{i},t,{On(i)}") + $"|X-1,t,{On(1)}"));

    [Fact]
    public void A_guessed_id_that_comes_again_with_another_title_is_another_defect() =>
        Assert.Equal(
            51,
            Count("Test case,Title,Created" + Rows(50, i => $"TC-{i},t,{On(i)}") + $"|TC-1,other,{On(1)}")
        );

    [Fact]
    public void Without_an_id_identical_rows_count_with_a_warning()
    {
        var json = Forecast($"Title,Created|a,{On(0)}|b,{On(1)}|a,{On(0)}|c,{On(2)}");

        Assert.Equal(4, (int)json["data"]["failures"]);
        Assert.StartsWith(
            "1 row identical to an earlier one counted too, the first in log.csv, line 4",
            (string)json["warnings"][0]
        );
    }

    [Fact]
    public void A_bare_list_of_dates_may_repeat_a_day() =>
        Assert.DoesNotContain("identical", Report($"Created|{On(0)}|{On(0)}|{On(2)}"));

    [Fact]
    public void A_number_that_many_rows_share_is_no_id() =>
        Assert.Equal(12, Count("Number,Title,Created" + Rows(12, i => $"{i % 2},t{i},{On(i)}")));

    [Fact]
    public void The_user_can_name_the_id() =>
        Assert.Equal(3, Count("Hash,Created" + Rows(4, i => $"{"abca"[i]},{On(i)}"), "--column", "id=Hash"));

    [Fact]
    public void The_user_can_say_that_there_is_no_id() =>
        Assert.Equal(4, Count("No,Created" + Rows(4, i => $"{i % 3},{On(i)}"), "--column", "id=none"));

    [Fact]
    public void A_repeat_counts_as_it_stood_last_and_from_its_first_date()
    {
        var json = Forecast(
            "ID,Created,Status" + Rows(4, i => $"{i},{On(i)},Open") + $"|0,{On(2)},Closed|1,{On(1)},Duplicate"
        );

        Assert.Equal(
            (3, 4, 2),
            ((int)json["data"]["failures"], (int)json["data"]["time"], (int)json["backlog"]["open"])
        );
        Assert.Contains("An id comes again with another date", json["data"]["notes"].ToJsonString());
    }

    [Fact]
    public void GitLab_numbers_each_project_from_one() =>
        Assert.Equal(4, Count("IID,Created At (UTC),Labels" + Rows(4, i => $"{i % 2},{On(i)},bug")));

    [Theory]
    [InlineData("Title,Created,Votes")]
    [InlineData("Title,Created,Watchers")]
    public void Numbers_beside_issues_are_no_counts(string header) =>
        Assert.Equal(4, Count(header + Rows(4, i => $"t{i},{On(i)},7")));

    [Fact]
    public void A_count_in_a_list_of_issues_is_passed_over_with_a_note()
    {
        var text = "ID,Title,First Seen,Count" + Rows(4, i => $"{i},t,{On(i)},70");

        Assert.Equal(4, Count(text));
        Assert.Contains("so 'Count' is no count of defects", Report(text));
        Assert.Equal(280, Count(text, "--count-column", "Count"));
    }

    [Fact]
    public void Numbered_days_keep_their_counts() =>
        Assert.Equal(28, Count("No,Date,Defects" + Rows(4, i => $"{i},{On(i)},7")));

    [Fact]
    public void A_table_of_modules_is_no_log()
    {
        var text = "Coupling,Depth,Methods,Lines,Bugs" + Rows(5, i => $"{i},1,4,80,2");

        IsRefused("no column shows that the rows are periods of time", text);
        Assert.Equal(10, Count(text, "--count-column", "Bugs"));
    }
}
