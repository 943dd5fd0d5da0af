using StyleReliability.Benchmarks.Evidence;
using StyleReliability.Models.Growth;
using StyleReliability.Models.Trackers;
using static StyleReliability.Benchmarks.Scores;

namespace StyleReliability.Benchmarks;

/// <summary>
/// The forecasts on real trackers, as shipped and with each history left out of the choice of constants.
/// </summary>
internal static class TrackerQuality
{
    public static void Run(string folder)
    {
        var all = TrackerHistory.All(folder).ToLookup(history => history.HoldsCampaigns);
        Releases([.. all[false]]);
        Quarters([.. all[false]]);
        Campaigns([.. all[true]]);
    }

    private static ILookup<string, T> BySource<T>(
        List<TrackerHistory> histories,
        Func<TrackerHistory, IEnumerable<T>> cuts
    ) =>
        histories.SelectMany(cuts, (history, cut) => (history.Name, cut)).ToLookup(pair => pair.Name, pair => pair.cut);

    private static void Releases(List<TrackerHistory> histories)
    {
        ILookup<string, ReleaseCut> Cuts(ReleaseConstants constants) =>
            BySource(histories, history => TrackerCuts.OfReleases(history.Releases(constants)));
        var settings =
            from intercept in new[] { 0, 0.4, 0.8 }
            from recent in new[] { 0.4, 0.6, 0.8 }
            from share in new[] { 2, 2.8, 3.6 }
            from sigma in new[] { 1.05, 1.15, 1.25 }
            select new ReleaseConstants(intercept, recent, share, sigma);
        var shipped = Cuts(ReleaseConstants.Shipped).SelectMany(source => source).ToList();
        var heldOut = HeldOut([.. settings.Select(Cuts)], cut => -Math.Log(cut.Likelihood));
        Console.WriteLine($"Releases, as shipped: {Describe(shipped)}");
        Console.WriteLine($"Releases, cross-validated: {Describe(heldOut)}");
        Console.WriteLine($"Releases, each alone in its export: {Describe(shipped.ConvertAll(Alone))}");
        Console.WriteLine($"Releases, further time: {Waits.Describe([.. shipped.Select(WaitOf).OfType<Wait>()])}");
    }

    private static ReleaseCut Alone(ReleaseCut cut)
    {
        var release = cut.Whole.Releases.Single(release => release.Name == cut.Replay.Name);
        var campaign = new Forecast(TrackerHistory.Daily([.. release.Times.Select(time => (int)time)], (int)cut.Time));
        var lone = new LoneRelease(campaign, new ReleaseHistory([release], cut.Time).Forecast(release.Name));
        return cut with
        {
            Replay = cut.Replay with { Predicted = lone.Remaining(TrackerCuts.Confidence).Value },
            Stops = campaign.Chance(TrackerCuts.Target) >= TrackerCuts.Confidence,
        };
    }

    private static Wait WaitOf(ReleaseCut cut)
    {
        ReleaseForecast After(int days) => cut.Whole.Until(cut.Time + days).Forecast(cut.Replay.Name);
        var stated = After(0).Decide(TrackerCuts.Target, TrackerCuts.Confidence);
        return Waits.Of(stated, days => After(days).Chance(TrackerCuts.Target) >= TrackerCuts.Confidence);
    }

    private static string Describe(List<ReleaseCut> cuts)
    {
        var replays = cuts.ConvertAll(cut => cut.Replay);
        var stops = cuts.FindAll(cut => cut.Stops);
        return $"{cuts.Count} cuts, error {replays.Average(one => one.Error):0.000}, "
            + $"range holds {Share(replays, one => one.Holds)}, "
            + $"interval score {replays.Average(one => one.IntervalScore(TrackerCuts.Confidence)):0.00}, "
            + $"{stops.Count(cut => cut.IsDue)} of {cuts.Count(cut => cut.IsDue)} due stops, "
            + $"{stops.Count(cut => !cut.IsDue)} false ({Share(stops, cut => !cut.IsDue)})";
    }

    private static void Quarters(List<TrackerHistory> histories)
    {
        ILookup<string, QuarterCut> Cuts(TrackerConstants constants) =>
            BySource(histories, history => TrackerCuts.OfQuarters(history, constants));
        static string Describe(List<QuarterCut> cuts) =>
            $"{cuts.Count} cuts, error {cuts.Average(cut => cut.Error):0.000}, "
            + $"range holds {Share(cuts, cut => cut.Holds)}, high / low {Median(cuts.Select(cut => cut.Spread)):0.0} "
            + $"(at most {cuts.Max(cut => cut.Spread):0.0}), "
            + $"recognised without versions {Share(cuts, cut => cut.IsRecognised)}";
        var settings =
            from brief in new[] { 15, 30, 60 }
            from lasting in new[] { 120, 180, 270 }
            from drift in new[] { 0.3, 0.35, 0.4 }
            select new TrackerConstants(brief, lasting, drift);
        var heldOut = HeldOut([.. settings.Select(Cuts)], cut => -Math.Log(cut.Likelihood));
        Console.WriteLine(
            $"Living trackers, as shipped: {Describe([.. Cuts(TrackerConstants.Shipped).SelectMany(source => source)])}"
        );
        Console.WriteLine($"Living trackers, cross-validated: {Describe(heldOut)}");
    }

    private static void Campaigns(List<TrackerHistory> histories)
    {
        ILookup<string, BacktestCase> Cuts(ForecastConstants constants, bool isByCalendar) =>
            BySource(histories, history =>
                TrackerCuts.OfCampaigns(history, log => new(log, constants) { IsByCalendar = isByCalendar })
            );
        string Shipped(bool isByCalendar) =>
            Summary([.. Cuts(ForecastConstants.Shipped, isByCalendar).SelectMany(source => source)]);
        var rivals = new[] { 0, 1, 2, 3, 4 }.Select(burst =>
            Cuts(ForecastConstants.Shipped with { Burst = burst }, true)
        );
        Console.WriteLine($"Test campaigns, with no room for another round: {Shipped(isByCalendar: false)}");
        Console.WriteLine($"Test campaigns, as shipped: {Shipped(isByCalendar: true)}");
        Console.WriteLine(
            $"Test campaigns, cross-validated: {Summary(HeldOut([.. rivals], one => one.IntervalScore))}"
        );
    }
}
