using StyleReliability.Input;

namespace StyleReliability.Reliability.Tests.Logs;

public class DefectLogTests : LogReaderTestBase
{
    private static string Gaps => Lines("interval,failures", "10,5", "20,4", "30,2", "45,1");

    private static string Bugs => Daily("Id,Created", (i, day) => $"{i + 1},{day}");

    [Theory]
    [InlineData("2d", 48)]
    [InlineData("1 week", 168)]
    [InlineData("90min", 1.5)]
    [InlineData("7200s", 2)]
    [InlineData("5", 5)]
    public void A_time_is_put_into_the_unit_of_the_log(string typed, double hours)
    {
        var log = Read(Gaps, Defaults with { Unit = "h" });

        Assert.Equal(hours, log.ParseDuration(Horizon(typed)));
    }

    [Theory]
    [InlineData("2w", 10)]
    [InlineData("3d", 3)]
    public void A_working_week_has_five_days(string typed, double days)
    {
        var log = Read(Bugs, Defaults with { WorkingDays = true });

        Assert.Equal(days, log.ParseDuration(Horizon(typed)));
    }

    [Fact]
    public void A_log_without_a_unit_takes_only_bare_numbers()
    {
        var log = Read(Gaps);

        AssertRefused(
            "--horizon is in days, but the log is in a unit of its own (--unit names it); give a bare number",
            () => log.ParseDuration(Horizon("2d"))
        );
    }

    [Fact]
    public void A_time_must_be_above_zero()
    {
        var log = Read(Gaps);

        AssertRefused("--horizon is 0; give a time above 0", () => log.ParseDuration(Horizon("0")));
    }

    [Theory]
    [InlineData("date,hours\n")]
    [InlineData("")]
    public void Days_cannot_be_put_into_hours_of_testing(string header)
    {
        var hours = Lines("2026-03-02,3", "2026-03-02,4", "2026-03-04,5", "2026-03-06,2", "2026-03-09,1");
        var log = Read(Bugs, Defaults with { Effort = Files.Write("effort.csv", header + hours) });

        AssertRefused("--horizon is in days, but the log is in hours", () => log.ParseDuration(Horizon("2d")));
    }

    private static OptionValue Horizon(string typed) => new("--horizon", typed);
}
