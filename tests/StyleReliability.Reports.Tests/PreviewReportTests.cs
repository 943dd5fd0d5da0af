using System.Text.Json.Nodes;

namespace StyleReliability.Reports.Tests;

public class PreviewReportTests : ToolTests
{
    private const string Export = """
        Key,Type,Created,Summary
        A-1,Bug,2026-01-05,It breaks
        A-2,Story,2026-01-06,Add a thing
        A-3,Bug,2026-01-09,It breaks again
        A-4,Bug,2026-01-12,Still broken
        """;

    [Fact]
    public void A_log_shows_the_role_of_each_column() =>
        Assert.Equal(["id", "type", "date found", null], Texts(Preview("forecast", Export)["columns"], "role"));

    [Fact]
    public void A_log_shows_why_a_row_is_left_out() =>
        Assert.Equal("left out: other issues", Texts(Preview("forecast", Export)["firstRows"], "meaning")[1]);

    [Fact]
    public void A_log_that_is_too_short_to_forecast_can_be_previewed()
    {
        var ran = Run("forecast", Files.Write("log.csv", Export), "--preview", "--max-remaining", "0");

        Assert.Equal(0, ran.ExitCode);
        Assert.StartsWith("Counted 3 of 4 rows; left out 1 other issue", ran.Output);
    }

    [Fact]
    public void Life_data_shows_each_row_as_units() =>
        Assert.Equal(
            ["2 units failed by 10", "1 unit failed between 10 and 20", "7 units still running at 20"],
            Texts(Preview("lifetimes", "lower,upper,count\n0,10,2\n10,20,1\n20,,7")["firstRows"], "meaning")
        );

    [Fact]
    public void Reviews_show_who_found_each_defect() =>
        Assert.Equal(
            ["'D1' found by Ann and Bo", "'D2' found by Bo"],
            Texts(Preview("recapture", "Defect,Ann,Bo\nD1,x,x\nD2,,x")["firstRows"], "meaning")
        );

    [Fact]
    public void Modules_show_which_are_predicted() =>
        Assert.Equal(
            ["a past module with 8 defects", "a past module with 2 defects", "a module to predict"],
            Texts(Preview("estimate linear", "branches,defects\n4,8\n1,2\n9,")["firstRows"], "meaning")
        );

    [Fact]
    public void Only_the_first_ten_rows_are_shown() =>
        Assert.Equal(
            10,
            Preview("lifetimes", "time\n" + string.Join('\n', Enumerable.Range(5, 30)))["firstRows"].AsArray().Count
        );

    [Fact]
    public void A_refusal_shows_the_columns_and_then_its_error()
    {
        var ran = Run("lifetimes", Files.Write("lives.csv", "time,status\n5,1\n7,0\n9,1"), "--preview");

        Assert.Equal(2, ran.ExitCode);
        Assert.Matches("status +not used +'1' and '0'", ran.Output);
        Assert.Contains("--failed 1", ran.Error);
    }

    [Fact]
    public void A_preview_needs_a_table() => Refuses("the log to preview is missing", "forecast", "--preview");

    private JsonNode Preview(string command, string table) =>
        Json([.. command.Split(' '), Files.Write("table.csv", table), "--preview"])["tables"][0];
}
