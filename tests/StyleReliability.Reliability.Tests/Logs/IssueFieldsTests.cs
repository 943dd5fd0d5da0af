namespace StyleReliability.Reliability.Tests.Logs;

public class IssueFieldsTests : LogReadingTests
{
    [Theory]
    [InlineData("Affects versions", "2.0", "Affects versions")]
    [InlineData("Affects versions", "", "Milestone")]
    [InlineData("Custom field (Version)", "2.0", "Custom field (Version)")]
    public void A_milestone_stands_in_only_for_an_empty_version(string column, string version, string used)
    {
        var file = Daily($"{column},Id,Created,Milestone", (i, day) => $"{version},{i + 1},{day},2.0");

        Assert.Contains($"Versions are from '{used}'", Run("forecast", file, "--release", "2.0").Output);
    }

    [Fact]
    public void A_date_of_resolution_that_cannot_be_read_is_counted()
    {
        var file = Daily("Id,Created,Status,Resolved", (i, day) =>
            $"{i + 1},{day},Closed,{(i is 2 or 5 ? "week 12" : day)}"
        );

        Assert.Contains(
            "2 dates of resolution could not be read, the first on line 4; "
                + "there the status alone says whether a defect is open.",
            Notes(file)
        );
    }

    [Theory]
    [InlineData("Reopened", "2026-04-01", 8)]
    [InlineData("Closed", "", 0)]
    public void The_status_comes_before_the_date(string status, string resolved, int open)
    {
        var file = Daily("Id,Created,Status,Resolved", (i, day) => $"{i + 1},{day},{status},{resolved}");

        Assert.Equal(open, (int)Forecast(file, "--until", "2026-05-01")["backlog"]["open"]);
    }

    [Theory]
    [InlineData("area: bug", 8)]
    [InlineData("not a bug", 4)]
    [InlineData("needs feature", 4)]
    public void A_word_of_a_label_says_its_kind(string label, int defects) =>
        Assert.Equal(
            defects,
            Size(Daily("Id,Created,Type", (i, day) => $"{i + 1},{day},{(i % 2 == 0 ? "Bug" : label)}")).Defects
        );

    [Fact]
    public void What_is_not_understood_comes_with_the_way_to_explain_it() =>
        Assert.Contains(
            "Not understood under 'Status', and counted: 'Zork' (8). --value says what they mean.",
            Run("forecast", Daily("Id,Created,Status", (i, day) => $"{i + 1},{day},Zork")).Output
        );

    [Theory]
    [InlineData(6, 2)]
    [InlineData(7, 0)]
    public void Six_rising_steps_show_the_date_found(int rows, int exitCode) =>
        Assert.Equal(exitCode, Run("forecast", Daily("Id,Zork", (i, day) => $"{i + 1},{day}", rows)).ExitCode);

    [Fact]
    public void A_list_of_no_known_tracker_gets_general_advice() =>
        Assert.Matches(
            "is not the day on which a defect was found; (?!in )",
            Run("forecast", Daily("Id,Last changed", (i, day) => $"{i + 1},{day}")).Error
        );
}
