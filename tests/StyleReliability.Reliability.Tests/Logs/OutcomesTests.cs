namespace StyleReliability.Reliability.Tests.Logs;

public class OutcomesTests : LogReadingTests
{
    [Theory]
    [InlineData("Closed - Duplicate", 4)]
    [InlineData("Old – Duplicate", 4)]
    [InlineData("Old - Duplicate", 4)]
    [InlineData("Old: Duplicate", 4)]
    [InlineData("Old/Duplicate", 4)]
    [InlineData("Old (Duplicate)", 4)]
    [InlineData("Duplicate of 12", 4)]
    [InlineData("Closed - Fixed", 8)]
    [InlineData("Old - Zork", 8)]
    public void A_part_of_a_status_can_reject(string status, int defects) =>
        Assert.Equal(defects, Size(EveryOther("Status", "Open", status)).Defects);

    [Fact]
    public void One_rejecting_label_among_others_is_enough() =>
        Assert.Equal(4, Size(EveryOther("Labels", "bug", "bug;closed;duplicate")).Defects);

    [Fact]
    public void A_named_resolution_ends_the_guessing() =>
        Assert.Equal(8, Size(EveryOther("Zork", "Fixed", "Duplicate"), "--column", "resolution=none").Defects);

    [Theory]
    [InlineData("Duplicate", true)]
    [InlineData("Fixed", false)]
    public void A_column_of_the_team_is_named_only_where_it_rejected_a_row(string other, bool isNamed) =>
        Assert.Equal(isNamed, Notes(EveryOther("Zork", "Fixed", other)).Contains("'Zork'"));

    [Fact]
    public void A_filtered_column_needs_no_understanding() =>
        Assert.Empty(
            Forecast(EveryOther("Status", "Zork", "Grue"), "--where", "Status=Zork")["data"]["notUnderstood"].AsArray()
        );

    [Theory]
    [InlineData("2026-03-02", false)]
    [InlineData("2026-03-05", true)]
    public void A_repeated_id_is_counted_and_another_date_is_named(string day, bool isNoted)
    {
        var file = Daily("Id,Created", (i, own) => i < 8 ? $"{i + 1},{own}" : $"1,{day}", days: 9);

        Assert.Equal(["repeats of an id"], Texts(Forecast(file)["data"]["leftOut"], "reason"));
        Assert.Equal(
            isNoted,
            Notes(file).Contains("the earlier date is used. If these are different defects, renumber them.")
        );
    }

    [Fact]
    public void A_severity_stands_in_for_an_empty_priority() =>
        Assert.Contains(
            "8 'Major'",
            Run(
                "forecast",
                Daily("Id,Created,Status,Priority,Severity", (i, day) => $"{i + 1},{day},Open,,Major")
            ).Output
        );

    private string EveryOther(string column, string even, string odd) =>
        Daily($"Id,Created,{column}", (i, day) => $"{i + 1},{day},{(i % 2 == 0 ? even : odd)}");
}
