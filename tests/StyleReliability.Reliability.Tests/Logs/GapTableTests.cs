namespace StyleReliability.Reliability.Tests.Logs;

public class GapTableTests : LogReadingTests
{
    private string Gaps => Table("interval,failures|10,5|20,4|30,2|45,1");

    [Theory]
    [InlineData("s", "seconds")]
    [InlineData("sec", "seconds")]
    [InlineData("secs", "seconds")]
    [InlineData("min", "minutes")]
    [InlineData("mins", "minutes")]
    [InlineData("H", "hours")]
    [InlineData("hr", "hours")]
    [InlineData("hrs", "hours")]
    [InlineData("d", "days")]
    [InlineData("w", "weeks")]
    [InlineData("wk", "weeks")]
    [InlineData("run", "runs")]
    [InlineData("runs", "runs")]
    public void The_user_names_the_unit(string given, string unit) =>
        Assert.Equal((12, 105, unit), Size(Gaps, "--unit", given));

    [Theory]
    [InlineData("2d", 48)]
    [InlineData("1 week", 168)]
    [InlineData("90min", 1.5)]
    [InlineData("7200s", 2)]
    [InlineData("5", 5)]
    public void A_time_is_put_into_that_unit(string typed, double hours) =>
        Assert.Equal(hours, (double)Forecast(Gaps, "--unit", "h", "--horizon", typed)["forecast"]["next"]["horizon"]);

    [Theory]
    [InlineData(
        "--horizon 2d",
        "--horizon is in days, but the log is in a unit of its own (--unit names it); give a bare number"
    )]
    [InlineData("--horizon 0", "--horizon is 0; give a time above 0")]
    [InlineData("--working-days", "--from, --until, --working-days and --effort need dates, and this log has none")]
    [InlineData(
        "--where failures=1",
        "--where and --by need a row for each defect or period, and this is a list of gaps; leave them out"
    )]
    [InlineData("--where failures", "write it as 'Column=Value,Value' or 'Column!=Value'")]
    [InlineData("--value bug", "write MEANING=TEXT, where the meaning is bug, other-work")]
    public void What_does_not_fit_gaps_is_refused(string options, string message) =>
        Refuses(message, ["forecast", Gaps, .. options.Split(' ')]);

    [Fact]
    public void Gaps_cannot_be_joined() =>
        Refuses(
            "this log has no dates, so it cannot be joined with others; pass it alone",
            "forecast",
            Gaps,
            Table("interval|1|2|3", "more.csv")
        );

    [Fact]
    public void A_row_of_sums_is_left_out()
    {
        var file = Table("interval,failures|10,5|20,4|30,2|45,1|105,12");

        Assert.Equal((12, 105, null), Size(file));
        Assert.Contains("Line 6 holds the sums of the rows above it, and is left out.", Notes(file));
    }

    [Fact]
    public void One_sum_alone_is_chance() =>
        Assert.Equal((13, 210, null), Size(Table("interval,failures|10,5|20,4|30,2|45,1|105,1")));

    [Fact]
    public void Cumulative_columns_become_steps_and_may_stand_still() =>
        Assert.Equal((11, 40, null), Size(Table("T,CFC|10,5|20,9|30,9|40,11")));

    [Fact]
    public void A_cumulative_count_cannot_fall() =>
        Refuses("line 4: the cumulative count falls from 9 to 8", "forecast", Table("T,CFC|10,5|20,9|30,8|40,11"));

    [Fact]
    public void Two_bare_columns_need_a_header() =>
        Refuses("need a header; add 'interval,failures' or 'interval'", "forecast", Table("10,5|20,4|30,2|45,1"));
}
