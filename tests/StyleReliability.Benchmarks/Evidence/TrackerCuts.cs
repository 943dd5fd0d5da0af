using StyleReliability.Models.Growth;
using StyleReliability.Models.Trackers;
using static StyleReliability.Benchmarks.Evidence.ReleaseCase;

namespace StyleReliability.Benchmarks.Evidence;

/// <summary>A living tracker's forecast of its next quarter, and what came.</summary>
/// <param name="Likelihood">The chance that it gave to that count.</param>
internal sealed record QuarterCut(CountCase Count, double Likelihood, bool IsRecognised);

/// <summary>The tests on real histories of a living tracker and of a test campaign.</summary>
internal static class TrackerCuts
{
    /// <summary>Every 182 days from a year after the tenth report, while 180 remain before the tenth-last.</summary>
    public static IEnumerable<QuarterCut> OfQuarters(TrackerHistory history, TrackerConstants constants)
    {
        var days = history.Days;
        for (var cut = days[9] + 365; cut + 180 <= days[^10]; cut += 182)
        {
            var log = TrackerHistory.Daily(days, cut);
            var forecast = new TrackerForecast(log, day: 1, constants);
            var actual = days.Count(day => day > cut && day <= cut + Quarter);
            var fewer = actual == 0 ? 0 : forecast.Rate.CountAtMost(actual - 1, Quarter);
            yield return new(
                new(forecast.Within(Quarter, Confidence), actual),
                forecast.Rate.CountAtMost(actual, Quarter) - fewer,
                TrackerForecast.Fits(log, releases: 0)
            );
        }
    }

    /// <summary>The log of each project with 40 defects and 40 days.</summary>
    public static IEnumerable<FailureLog> Campaigns(TrackerHistory history) =>
        from project in history.Reports.GroupBy(report => report.Version, report => report.Day)
        let log = TrackerHistory.Daily([.. project], project.Last())
        where log is { Failures: >= 40, Time: >= 40 }
        select log;

    /// <summary>Each campaign at 50%, 65% and 80% of its days, where 10 were seen.</summary>
    public static IEnumerable<BacktestCase> OfCampaigns(TrackerHistory history, Func<FailureLog, IForecast> method) =>
        from log in Campaigns(history)
        from one in Backtest.Run(log, Confidence, (start, horizon) => method(start).Within(horizon, Confidence))
        where one.Total - one.Actual >= 10
        select one;
}
