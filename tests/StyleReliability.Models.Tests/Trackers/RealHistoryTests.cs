using StyleReliability.Benchmarks.Evidence;
using StyleReliability.Models.Trackers;

namespace StyleReliability.Models.Tests.Trackers;

/// <summary>The limits that the forecasts must keep on public trackers. The benchmarks print the figures.</summary>
public class RealHistoryTests
{
    [SkippableFact]
    public void Releases_get_a_close_count_and_few_false_stops()
    {
        var cuts = Histories(campaigns: false)
            .SelectMany(history => TrackerCuts.OfReleases(history.Releases(ReleaseConstants.Shipped)))
            .ToList();

        var stops = cuts.FindAll(cut => cut.Stops);
        Assert.InRange(cuts.Average(cut => cut.Replay.Error), 0, 0.26);
        Assert.InRange(cuts.Average(cut => cut.Replay.Holds ? 1.0 : 0), 0.86, 0.95);
        Assert.InRange(cuts.Average(cut => cut.Replay.IntervalScore(0.9)), 0, 1.8);
        Assert.True(stops.Count(cut => cut.IsDue) * 2 >= cuts.Count(cut => cut.IsDue));
        Assert.InRange(stops.Average(cut => cut.IsDue ? 0.0 : 1), 0, 0.07);
    }

    [SkippableFact]
    public void Living_trackers_are_recognised_and_get_a_narrow_range()
    {
        var cuts = Histories(campaigns: false)
            .SelectMany(history => TrackerCuts.OfQuarters(history, TrackerConstants.Shipped))
            .ToList();

        Assert.All(cuts, cut => Assert.True(cut.IsRecognised));
        Assert.InRange(cuts.Average(cut => cut.Error), 0, 0.3);
        Assert.InRange(cuts.Average(cut => cut.Holds ? 1.0 : 0), 0.85, 1);
        Assert.InRange(cuts.Average(cut => cut.Spread), 1, 4);
    }

    [SkippableFact]
    public void The_range_for_a_test_campaign_holds()
    {
        var cuts = Histories(campaigns: true)
            .SelectMany(history => TrackerCuts.OfCampaigns(history, log => new(log) { IsByCalendar = true }));

        Assert.InRange(cuts.Average(cut => cut.Holds ? 1.0 : 0), 0.85, 1);
    }

    private static List<TrackerHistory> Histories(bool campaigns)
    {
        Skip.IfNot(Directory.Exists(TrackerHistory.DefaultFolder), "The public histories are not beside the checkout.");
        return TrackerHistory.All(TrackerHistory.DefaultFolder).FindAll(history => history.HoldsCampaigns == campaigns);
    }
}
