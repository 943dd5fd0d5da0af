using StyleReliability.Models.Growth;
using StyleReliability.Models.Trackers;

namespace StyleReliability.Models.Tests.Trackers;

public class ClearingTests
{
    private static readonly RecentRate ThreeADay = new(Mean: 3, RelativeVariance: 0.01);

    // 100 / (3 − 1).
    [Fact]
    public void A_backlog_clears_at_the_difference_of_the_rates()
    {
        var (days, low, high) = new Clearing(ThreeADay, Arriving(1)).Time(100, 1, 1000, 0.9).Value;

        Assert.InRange(days, 46, 54);
        Assert.True(low < 42 && high > 65);
    }

    [Fact]
    public void It_never_clears_while_more_arrive_than_are_fixed() =>
        Assert.Null(new Clearing(ThreeADay, Arriving(4)).Time(100, 1, 1000, 0.9));

    [Fact]
    public void With_nothing_open_it_is_clear_now() =>
        Assert.Equal(new(0, 0, 0), new Clearing(ThreeADay, Arriving(4)).Time(0, 1, 1000, 0.9));

    private static TrackerForecast Arriving(int perDay) => new(FailureLog.FromCounts(Enumerable.Repeat(perDay, 720)));
}
