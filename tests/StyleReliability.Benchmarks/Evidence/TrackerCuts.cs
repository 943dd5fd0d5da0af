using StyleReliability.Models;
using StyleReliability.Models.Growth;
using StyleReliability.Models.Trackers;

namespace StyleReliability.Benchmarks.Evidence;

/// <summary>A release's history cut short, with what was forecast then and what came.</summary>
internal sealed record ReleaseCut(ReleaseReplay Replay, bool Stops, ReleaseHistory Whole, double Time)
{
    /// <summary>The chance that the forecast gave to the count that came.</summary>
    public double Likelihood
    {
        get
        {
            var then = Whole.Until(Time).Forecast(Replay.Name);
            var fewer = Replay.Actual == 0 ? 0 : then.Chance(new(MaxRemaining: Replay.Actual - 1));
            return then.Chance(new(MaxRemaining: Replay.Actual)) - fewer;
        }
    }
    public bool IsDue => Replay.Actual <= TrackerCuts.Target.MaxRemaining;
}

/// <summary>A living tracker's forecast of its next quarter, and what came.</summary>
internal sealed record QuarterCut(Estimate Predicted, int Actual, double Likelihood, bool IsRecognised)
{
    public double Error => Math.Abs(Math.Log((1 + Predicted.Value) / (1 + Actual)));

    public bool Holds => Predicted.Low <= Actual && Actual <= Predicted.High;

    public double Spread => Predicted.High / Math.Max(1, Predicted.Low);
}

/// <summary>The three tests on real histories: of a release, of a living tracker and of a test campaign.</summary>
internal static class TrackerCuts
{
    public const double Confidence = 0.9;

    public static readonly Targets Target = new(MaxRemaining: 5);

    /// <summary>Each release that was followed for 540 days, at four ages at which it had 20 reports.</summary>
    public static IEnumerable<ReleaseCut> OfReleases(ReleaseHistory history) =>
        from release in history.Releases
        where release.ReportsBy(history.Today - 540) >= 10
        from age in ReleaseHistory.ReplayAges
        let time = release.Times[9] + age
        let then = history.Until(time).Forecast(release.Name)
        where then.Seen >= 20
        let replay = new ReleaseReplay(
            release.Name,
            age,
            then.Seen,
            then.ToCome(Confidence),
            release.Times.Count - then.Seen
        )
        select new ReleaseCut(replay, then.Chance(Target) >= Confidence, history, time);

    /// <summary>Every 182 days from a year after the tenth report, while 180 remain before the tenth-last.</summary>
    public static IEnumerable<QuarterCut> OfQuarters(TrackerHistory history, TrackerConstants constants)
    {
        var days = history.Days;
        for (var cut = days[9] + 365; cut + 180 <= days[^10]; cut += 182)
        {
            var log = TrackerHistory.Daily(days, cut);
            var forecast = new TrackerForecast(log, day: 1, constants);
            var actual = days.Count(day => day > cut && day <= cut + 90);
            var likelihood =
                forecast.Rate.CountAtMost(actual, 90) - (actual == 0 ? 0 : forecast.Rate.CountAtMost(actual - 1, 90));
            yield return new(
                forecast.Within(90, Confidence),
                actual,
                likelihood,
                TrackerForecast.Fits(log, releases: 0)
            );
        }
    }

    /// <summary>
    /// Each project with 40 defects and 40 days, at 50%, 65% and 80% of its days, where 10 were seen.
    /// </summary>
    public static IEnumerable<BacktestCase> OfCampaigns(TrackerHistory history, Func<FailureLog, Forecast> method) =>
        from project in history.Reports.GroupBy(report => report.Version, report => report.Day)
        let log = TrackerHistory.Daily([.. project], project.Last())
        where log is { Failures: >= 40, Time: >= 40 }
        from one in Backtest.Run(log, Confidence, (start, horizon) => method(start).Next(horizon, Confidence))
        where one.Total - one.Actual >= 10
        select one;
}
