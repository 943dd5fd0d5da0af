using StyleReliability.Models.Trackers;

namespace StyleReliability.Models.Tests.Trackers;

public class ReleaseFeaturesTests
{
    private static readonly ReleaseFeatures Features = new(Seen: 30, Short: 1, Medium: 2, Long: 4, Age: 50, Quiet: 3)
    {
        Newer = 6,
        Older = 1.5,
    };

    [Fact]
    public void New_reports_stand_in_the_middle_of_the_days_that_pass()
    {
        var later = Features.After(days: 20, reports: 3, newerReports: 5);

        Assert.Equal((33, 70, 10), (later.Seen, later.Age, later.Quiet));
        Assert.Equal(Math.Exp(-2) + 3 * Math.Exp(-1), later.Short, 9);
        Assert.Equal(4 * Math.Exp(-0.5) + 3 * Math.Exp(-0.25), later.Long, 9);
        Assert.Equal(6 * Math.Exp(-1) + 5 * Math.Exp(-0.5), later.Newer, 9);
    }

    [Fact]
    public void Silence_adds_up() => Assert.Equal(23, Features.After(days: 20, reports: 0, newerReports: 0).Quiet);

    [Fact]
    public void The_shares_are_of_the_recent_reports() =>
        Assert.Equal((2 / 8.5, 1.5 / 10), (Features.Share, Features.OlderShare));

    [Fact]
    public void Each_report_loses_its_weight_by_its_age() =>
        Assert.Equal(
            Math.Exp(-1.5) + 2 * Math.Exp(-0.5),
            new DecayingCount(new("1.0", [0, 10, 10, 30]), memory: 10).At(15),
            12
        );

    // With the prior, this is one event in ten days, whose gamma law is exponential.
    [Fact]
    public void A_rate_has_the_quantiles_of_its_gamma_law()
    {
        var (mean, low, high) = RecentRate.FromEvents(events: 0.5, exposure: 10, drift: 0).Range(0.9);

        Assert.Equal(0.1, mean, 9);
        Assert.Equal(-0.1 * Math.Log(0.95), low, 5);
        Assert.Equal(-0.1 * Math.Log(0.05), high, 5);
    }
}
