using StyleReliability.Benchmarks.Evidence;
using StyleReliability.Models.Growth;
using StyleReliability.Models.Trackers;

namespace StyleReliability.Models.Tests.Trackers;

/// <summary>The limits that the forecasts must keep on public trackers. The benchmarks print the figures.</summary>
public class RealHistoryTests
{
    private static List<ReleaseCase> cases;

    [SkippableFact]
    public void Releases_get_a_close_count_for_ever()
    {
        var replays = Cases().ConvertAll(one => one.Ever);

        Assert.InRange(replays.Average(one => one.Error), 0, 0.3);
        Assert.InRange(replays.Average(one => one.Holds ? 1.0 : 0), 0.86, 0.96);
        Assert.InRange(replays.Average(one => one.IntervalScore(0.9)), 0, 1.8);
    }

    [SkippableFact]
    public void Releases_get_a_narrow_range_for_the_next_quarter()
    {
        var quarters = Cases().ConvertAll(one => one.NextQuarter);

        Assert.InRange(quarters.Average(one => one.Error), 0, 0.59);
        Assert.InRange(quarters.Average(one => one.Holds ? 1.0 : 0), 0.85, 1);
        Assert.InRange(quarters.Select(one => one.Span).Order().ElementAt(quarters.Count / 2), 1, 13);
    }

    [SkippableFact]
    public void Many_due_stops_are_given_and_few_false_ones()
    {
        var stops = Cases().FindAll(one => one.Stops);

        Assert.True(stops.Count(one => one.IsStopDue) * 3 >= Cases().Count(one => one.IsStopDue));
        Assert.InRange(stops.Average(one => one.IsStopDue ? 0.0 : 1), 0, 0.05);
    }

    [SkippableFact]
    public void The_open_count_beats_that_of_today()
    {
        var backlogs = BacklogCase.All(Cases()).ToList();

        Assert.True(backlogs.Average(one => one.Forecast.Error) < backlogs.Average(one => one.SameAsToday.Error));
        Assert.InRange(backlogs.Average(one => one.Forecast.Holds ? 1.0 : 0), 0.85, 1);
    }

    [SkippableFact]
    public void The_shipped_constants_are_those_that_the_benchmark_fits()
    {
        static IEnumerable<double> Flat(ReleaseConstants constants) =>
            new[] { constants.Plain, constants.WithOwnHistory }.SelectMany(terms =>
                terms.LogRate.Concat(terms.LogTotal).Concat(terms.LogRateSigma).Concat(terms.LogTotalSigma)
            );

        var fitted = new ReleaseTraining(Histories(campaigns: false)).Fit();

        Assert.Equal(Flat(fitted), Flat(ReleaseConstants.Shipped), (one, other) => Math.Abs(one - other) < 0.01);
    }

    [SkippableFact]
    public void Living_trackers_are_recognised_and_get_a_narrow_range()
    {
        var cuts = Histories(campaigns: false)
            .SelectMany(history => TrackerCuts.OfQuarters(history, TrackerConstants.Shipped))
            .ToList();

        Assert.InRange(cuts.Average(cut => cut.IsRecognised ? 1.0 : 0), 0.95, 1);
        Assert.InRange(cuts.Average(cut => cut.Count.Error), 0, 0.35);
        Assert.InRange(cuts.Average(cut => cut.Count.Holds ? 1.0 : 0), 0.85, 1);
        Assert.InRange(cuts.Select(cut => cut.Count.Span).Order().ElementAt(cuts.Count / 2), 1, 4);
    }

    [SkippableFact]
    public void The_range_for_a_test_campaign_holds()
    {
        var cuts = Histories(campaigns: true)
            .SelectMany(history => TrackerCuts.OfCampaigns(history, log => new Forecast(log) { IsByCalendar = true }))
            .ToList();

        Assert.InRange(cuts.Average(cut => cut.Holds ? 1.0 : 0), 0.85, 1);
        Assert.InRange(cuts.Average(cut => cut.IntervalScore), 0, 1.55);
    }

    private static List<ReleaseCase> Cases() =>
        cases ??= [
            .. Histories(campaigns: false).SelectMany(history => ReleaseCase.All(history, ReleaseConstants.Shipped)),
        ];

    private static List<TrackerHistory> Histories(bool campaigns)
    {
        Skip.IfNot(Directory.Exists(TrackerHistory.DefaultFolder), "The public histories are not beside the checkout.");
        return TrackerHistory.All(TrackerHistory.DefaultFolder).FindAll(history => history.HoldsCampaigns == campaigns);
    }
}
