using System.Text.RegularExpressions;

namespace StyleReliability.Reports.Tests.Defects;

public class ForecastReportTests : ToolTests
{
    // The sample's four earlier releases give 15 replays.
    [Fact]
    public void A_backtest_that_is_cut_short_says_so()
    {
        string[] backtest = [Repository.At("samples/tracker.csv"), "--release", "4.2", "--backtest"];

        Assert.Contains("These are the latest 8 of 15; --details lists them all.", Forecast(backtest));
        Assert.DoesNotContain("These are the latest", Forecast([.. backtest, "--details"]));
    }

    [Theory]
    [InlineData("2025-03-01", "Defects are fixed at about")]
    [InlineData("2025-12-01", "None has been fixed since 20 Feb 2025, and defects are found at about")]
    public void A_rate_of_fixing_is_given_only_after_recent_fixes(string until, string expected)
    {
        var rows = Enumerable
            .Range(1, 28)
            .Select(day => $"{day},2025-01-{day:00},{(day % 4 == 0 ? "" : "2025-02-20")}\n");
        var log = Files.Write("log.csv", "Id,Created,Resolved\n" + string.Concat(rows));

        Assert.Contains(expected, Forecast(log, "--until", until));
    }

    private static string Forecast(params string[] arguments) =>
        Regex.Replace(Run(["forecast", .. arguments]).Succeeded().Output, @"\s+", " ");
}
