using StyleReliability.Models;
using StyleReliability.Reliability.Forecasting;

namespace StyleReliability.Reliability.Tests.Forecasting;

public class ForecastRunTests : LogTestBase
{
    private static readonly int[] Falling = [20, 16, 13, 9, 8, 6, 4, 4, 2, 2];
    private static readonly string Daily = "Date,Defects" + Rows(10, i => $"{On(i)},{Falling[i]}");

    [Fact]
    public void There_is_one_current_rate()
    {
        var forecast = Forecast(Daily, "--horizon", "2w")["forecast"];

        Assert.Equal(14 * (double)forecast["intensity"]["estimate"], (double)forecast["next"]["atCurrentRate"], 9);
        Assert.Equal(1 / (double)forecast["intensity"]["high"], (double)forecast["mttf"]["low"], 9);
    }

    [Fact]
    public void Without_growth_the_headline_is_the_estimate_of_the_JSON()
    {
        var text = "Date,Defects" + Rows(40, i => $"{On(i)},5");
        var next = Forecast(text)["forecast"]["next"];

        Assert.Contains(
            $"Expect about {next["estimate"]} more defects in the next 10 days (90% range {next["low"]} to {next["high"]})",
            Report(text)
        );
    }

    [Fact]
    public void The_further_time_has_a_range_and_a_date()
    {
        var decision = Forecast(Daily, "--max-remaining", "5")["decision"];

        var time = (double)decision["furtherTime"];
        var low = (double)decision["furtherTimeRange"]["low"];
        var high = (double)decision["furtherTimeRange"]["high"];
        Assert.InRange(time, low + 0.1, high - 0.1);
        Assert.Equal(On(9 + (int)Math.Ceiling(time)), (string)decision["date"]);
        Assert.Contains(
            $"range for that wait is {Math.Ceiling(low)} to {Math.Ceiling(high)} days",
            Report(Daily, "--max-remaining", "5")
        );
    }

    [Fact]
    public void Beyond_three_years_the_target_is_not_in_sight()
    {
        string By(string period) => $"{period},Defects" + Rows(20, i => $"{i + 1},{(int)(4000 * Math.Exp(-i / 7.0))}");

        // The same counts need between 36 and 60 more periods.
        Assert.InRange((double)Forecast(By("Week"), "--max-remaining", "0")["decision"]["furtherTime"], 36, 60);
        Assert.Null(Forecast(By("Month"), "--max-remaining", "0")["decision"]["furtherTime"]);
        Assert.Contains("is not in sight", Report(By("Month"), "--max-remaining", "0"));
    }

    [Fact]
    public void An_upper_end_that_is_not_in_sight_is_left_open()
    {
        var query = new ForecastQuery(null, 1, 1, MaxFurtherTime: 100);

        Assert.Equal(new(50, 10, double.PositiveInfinity), query.CapFurtherTime(new Estimate(50, 10, 101)));
        Assert.Equal(new(100, 10, 100), query.CapFurtherTime(new Estimate(100, 10, 100)));
        Assert.Null(query.CapFurtherTime(new Estimate(101, 10, 200)));
    }

    [Theory]
    [InlineData("--horizon 2w", 14)]
    [InlineData("--horizon 36h", 1.5)]
    [InlineData("--horizon 2w --working-days", 10)]
    [InlineData("--horizon 3d --working-days", 3)]
    public void A_time_may_carry_its_unit(string options, double horizon) =>
        Assert.Equal(horizon, (double)Forecast(Daily, options.Split(' '))["forecast"]["next"]["horizon"]);

    [Theory]
    [InlineData("--horizon 0", "give a time above 0")]
    [InlineData("--horizon 3moons", "is in moons, but the log is in days")]
    [InlineData("--unit hours", "--unit is for logs without dates")]
    [InlineData("--from 2027-01-01", "no defect is left to count; left out 10 outside --from and --until")]
    [InlineData("--until 01/02/2026", "give a date such as")]
    [InlineData("--where Team", "write it as 'Column=Value,Value'")]
    public void A_bad_option_is_refused(string options, string message) =>
        IsRefused(message, Daily, options.Split(' '));

    [Fact]
    public void A_log_without_dates_takes_no_dates() =>
        IsRefused("need dates, and this log has none", "interval|1|2|3", "--working-days");

    [Fact]
    public void A_log_without_dates_is_not_joined() =>
        IsRefused("cannot be joined", "interval|1|2|3", Files.Write("more.csv", "interval\n1"));
}
