namespace StyleReliability.Reliability.Tests.Logs;

/// <summary>Each flag reaches the reader. What the reader does with it is tested on the reader.</summary>
public class LogFlagsTests : LogTestBase
{
    // 5 January 2026 is a Monday.
    private const string Export = """
        Type,Priority,Created
        Bug,High,2026-01-05
        Bug,Low,2026-01-06
        Story,Low,2026-01-07
        Bug,High,2026-01-10
        Bug,Highest,2026-01-12
        """;

    [Fact]
    public void Without_flags_the_log_runs_from_the_first_bug_to_the_last() => Assert.Equal((4, 8), DefectsAndDays());

    [Fact]
    public void Until_moves_the_end() => Assert.Equal((4, 27), DefectsAndDays("--until", "2026-01-31"));

    [Fact]
    public void From_moves_the_start() => Assert.Equal((3, 7), DefectsAndDays("--from", "2026-01-06"));

    [Fact]
    public void Working_days_leaves_out_the_weekend() => Assert.Equal((4, 6), DefectsAndDays("--working-days"));

    [Fact]
    public void Where_takes_several_values_in_any_case() =>
        Assert.Equal((3, 8), DefectsAndDays("--where", "Priority=high,Highest"));

    [Fact]
    public void Where_can_add_a_type() => Assert.Equal((5, 8), DefectsAndDays("--where", "Type=Bug,Story"));

    [Fact]
    public void Where_can_be_negated() => Assert.Equal((3, 6), DefectsAndDays("--where", "Priority!=Highest"));

    [Fact]
    public void All_rows_counts_the_story() => Assert.Equal(5, Count(Export, "--all-rows"));

    [Fact]
    public void Value_gives_a_word_its_meaning() => Assert.Equal(5, Count(Export, "--value", "bug=story"));

    [Fact]
    public void By_adds_a_forecast_for_each_group() =>
        Assert.Equal(["High", "Highest", "Low"], Texts(Forecast(Export, "--by", "Priority")["groups"], "name"));

    [Fact]
    public void Date_column_forces_a_column() =>
        Assert.Equal(3, Count("Bug ID,Changed" + Rows(3, i => $"{i},{On(i)}"), "--date-column", "changed"));

    [Fact]
    public void Count_column_names_the_counts() =>
        Assert.Equal(9, Count("Date,Gizmos" + Rows(3, i => $"{On(i)},3"), "--count-column", "Gizmos"));

    [Fact]
    public void Skip_bad_rows_lists_what_it_skips() =>
        Assert.Equal(["7"], Texts(Forecast(Export + "\nBug,Low,soon", "--skip-bad-rows")["data"]["badRows"], "line"));

    [Fact]
    public void Unit_says_what_a_horizon_is_put_into()
    {
        var json = Forecast("interval,failures|10,5|20,4|30,2|45,1", "--unit", "h", "--horizon", "2d");

        Assert.Equal(48, (double)json["forecast"]["next"]["horizon"]);
    }

    [Fact]
    public void Date_order_applies_to_a_typed_date()
    {
        var json = Forecast(Export, "--until", "03/04/2026", "--date-order", "dmy", "--up-to-date");

        Assert.Equal("2026-04-03", (string)json["data"]["until"]);
    }

    [Fact]
    public void A_condition_needs_a_value() =>
        IsRefused("write it as 'Column=Value,Value' or 'Column!=Value'", Export, "--where", "failures");

    [Fact]
    public void A_meaning_needs_a_text() =>
        IsRefused("write MEANING=TEXT, where the meaning is bug, other-work", Export, "--value", "bug");

    private (int Defects, int Days) DefectsAndDays(params string[] flags)
    {
        var data = Forecast(Export, flags)["data"];
        return ((int)data["failures"], (int)data["time"]);
    }
}
