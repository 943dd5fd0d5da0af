using StyleReliability.Benchmarks.Evidence;
using StyleReliability.Models.Growth;
using StyleReliability.Models.Trackers;
using static StyleReliability.Benchmarks.Scores;

namespace StyleReliability.Benchmarks;

/// <summary>
/// The forecasts for living trackers and test campaigns, as shipped and with each organisation left out of the choice of
/// constants.
/// </summary>
internal static class TrackerQuality
{
    public static void Run(string folder)
    {
        var all = TrackerHistory.All(folder).ToLookup(history => history.HoldsCampaigns);

        Quarters([.. all[false]]);
        Campaigns([.. all[true]]);
    }

    private static ILookup<string, T> BySource<T>(
        List<TrackerHistory> histories,
        Func<TrackerHistory, IEnumerable<T>> cuts
    ) =>
        histories
            .SelectMany(cuts, (history, cut) => (history.Organisation, cut))
            .ToLookup(pair => pair.Organisation, pair => pair.cut);

    private static void Quarters(List<TrackerHistory> histories)
    {
        ILookup<string, QuarterCut> Cuts(TrackerConstants constants) =>
            BySource(histories, history => TrackerCuts.OfQuarters(history, constants));
        static string Describe(List<QuarterCut> cuts) =>
            $"{cuts.Count} cuts, {Summary(cuts.ConvertAll(cut => cut.Count))}, "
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
                TrackerCuts.OfCampaigns(history, log => new Forecast(log, constants) { IsByCalendar = isByCalendar })
            );
        string Shipped(bool isByCalendar) =>
            Summary([.. Cuts(ForecastConstants.Shipped, isByCalendar).SelectMany(source => source)]);
        var projects = histories.SelectMany(history => history.Reports.GroupBy(report => report.Version));
        var stale = projects.SelectMany(project =>
        {
            var own = new TrackerHistory(project.Key, [.. project]);
            return Enumerable.Range(own.Days[0], own.Days[^1] - own.Days[0]).Select(day => own.LooksStale(day, age: 0));
        });
        Console.WriteLine(
            $"Test campaigns, days on which a fresh export is taken for stale: {Share([.. stale], one => one)}"
        );
        var rivals = new[] { 0, 2, 4, 6, 8, 10, 12 }.Select(burst =>
            Cuts(ForecastConstants.Shipped with { Burst = burst }, true)
        );
        Console.WriteLine($"Test campaigns, with no room for another round: {Shipped(isByCalendar: false)}");
        Console.WriteLine($"Test campaigns, as shipped: {Shipped(isByCalendar: true)}");
        Console.WriteLine(
            $"Test campaigns, cross-validated: {Summary(HeldOut([.. rivals], one => one.IntervalScore))}"
        );
    }
}
