using StyleReliability.Models.Growth;
using StyleReliability.Models.Trackers;

namespace StyleReliability.Models.Tests.Trackers;

public class LoneReleaseTests
{
    private static readonly Forecast Falling = new(FailureLog.FromCounts([40, 25, 16, 10, 6, 4, 2, 1]));
    private static readonly Forecast Steady = new(FailureLog.FromCounts([5, 5, 5, 5, 5, 5, 5, 5]));
    private static readonly ReleaseForecast Release = new ReleaseHistory(
        [new("1.0", Enumerable.Range(0, 40).Select(i => i / 5.0))],
        today: 8
    ).Forecast("1.0");

    [Fact]
    public void A_falling_log_is_counted_as_a_campaign() =>
        Assert.Equal(Falling.Remaining(0.9), new LoneRelease(Falling, Release).Remaining(0.9));

    [Fact]
    public void A_steady_one_is_counted_as_a_release_and_gets_no_stop()
    {
        var lone = new LoneRelease(Steady, Release);

        Assert.Equal((Release.Remaining(0.9), Release.Within(30, 0.9)), (lone.Remaining(0.9), lone.Within(30, 0.9)));
        Assert.Equal(Verdict.Continue, lone.Decide(new(MaxRemaining: 1e6), 0.9).Verdict);
    }

    [Fact]
    public void Its_rate_is_from_the_same_curve_as_its_count() =>
        Assert.Equal(Release.Intensity(0.9), new LoneRelease(Steady, Release).Intensity(0.9));

    [Fact]
    public void Without_dates_there_is_still_a_count() => Assert.NotNull(new LoneRelease(Steady, null).Remaining(0.9));
}
