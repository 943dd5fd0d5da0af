using StyleReliability.Models;
using StyleReliability.Models.Trackers;
using static StyleReliability.Benchmarks.Evidence.ReleaseCase;

namespace StyleReliability.Benchmarks.Evidence;

/// <summary>A release's open defects on the day of a cut and 90 days later, with the forecast between them.</summary>
/// <param name="ClearTime">The days until the backlog should be empty, where that was stated.</param>
/// <param name="WasClear">Whether it was empty by then.</param>
internal sealed record BacklogCase(int OpenThen, CountCase Forecast, Estimate? ClearTime, bool WasClear)
{
    private const int LongestWait = 1095;

    public CountCase SameAsToday => Forecast with { Predicted = new(OpenThen, OpenThen, OpenThen) };

    /// <summary>Those of the cuts whose tracker has dates of resolution.</summary>
    public static IEnumerable<BacklogCase> All(IEnumerable<ReleaseCase> cuts) =>
        from cut in cuts
        group cut by (cut.Source, cut.Depth) into tracker
        where tracker.Key.Source.Reports.Exists(report => report.Resolved is not null)
        let releases = tracker.Key.Source.ByRelease(tracker.Key.Depth).ToDictionary(release => $"{release.Key}")
        from cut in tracker
        select Create(cut, [.. releases[cut.Release.Name]]);

    private static BacklogCase Create(ReleaseCase cut, List<PublicReport> reports)
    {
        List<PublicReport> OpenOn(double day) => reports.FindAll(one => one.Day <= day && !(one.Resolved <= day));
        var hazard = new FixHazard(cut.Source.Reports.Select(one => new DefectLife(one.Day, one.Resolved)), cut.Time);
        var open = OpenOn(cut.Time);
        var forecast = new BacklogForecast(
            hazard,
            open.Select(one => cut.Time - one.Day),
            cut.Assessment.Forecast,
            day: 1
        )
        {
            IsOfRelease = true,
        };
        var evidence = cut.Time - cut.Release.TimeOf(1) + 1;
        var clear = open.Count == 0 ? null : forecast.TimeTo(0, Math.Min(LongestWait, 3 * evidence), Confidence);
        var daysStated = Enumerable.Range(1, (int)Math.Ceiling(clear?.Value ?? 0));
        return new(
            open.Count,
            new(forecast.OpenAfter(Quarter, Confidence), OpenOn(cut.Time + Quarter).Count),
            clear,
            daysStated.Any(days => OpenOn(cut.Time + days).Count == 0)
        );
    }
}
