using StyleReliability.Models.Growth;
using StyleReliability.Models.Trackers;
using StyleReliability.Reliability.Logs;
using StyleReliability.Reliability.Releases;

namespace StyleReliability.Reliability.Forecasting;

/// <summary>What a log is, and so which question it can answer.</summary>
internal enum LogKind
{
    /// <summary>One stretch of testing on the same code.</summary>
    Campaign,

    /// <summary>A living tracker, which has a rate and no end.</summary>
    Tracker,

    /// <summary>The reports against one release.</summary>
    Release,
}

/// <summary>Chooses the forecast that fits a log.</summary>
internal sealed class ForecastSelector
{
    // A release needs this many reports to show that the tracker has several.
    private const int MinReports = 5;

    // A table of counts is spread into single reports up to this many.
    private const int MaxReports = 1_000_000;

    private readonly DefectLog log;

    public ForecastSelector(DefectLog log, ReleaseList? releases, bool isOfRelease)
    {
        this.log = log;
        Releases = releases;
        Kind = isOfRelease ? LogKind.Release : KindOfWhole();
        if (log.Calendar is { } calendar && releases is { All.Count: > 1 } && Kind != LogKind.Campaign)
            History = releases.History(calendar);
    }

    public LogKind Kind { get; }

    public ReleaseList? Releases { get; }

    /// <summary>Where there are several releases, and the forecast speaks of them.</summary>
    public ReleaseHistory? History { get; }

    public IForecast ForWholeLog() =>
        Kind == LogKind.Release && History is not null
            ? History.Forecast(Releases!.Requested!.Name)
            : ForFailures(log.Failures);

    public IForecast ForGroup(string name, FailureLog group)
    {
        if (Kind != LogKind.Release || History is null)
            return ForFailures(group);

        var history = Releases!.History(log.Calendar!, defect =>
            defect.Groups.Contains(name, StringComparer.OrdinalIgnoreCase)
        );
        return history.Forecast(Releases.Requested!.Name);
    }

    /// <summary>From a log alone, such as the start of the whole one.</summary>
    public IForecast ForFailures(FailureLog failures) =>
        Kind switch
        {
            LogKind.Tracker => new TrackerForecast(failures, log.Calendar!.Day),
            LogKind.Release => new LoneRelease(Campaign(failures), Alone(failures)),
            _ => Campaign(failures),
        };

    private Forecast Campaign(FailureLog failures) => new(failures) { IsByCalendar = log.Calendar is not null };

    private ReleaseForecast? Alone(FailureLog failures)
    {
        if (log.Calendar is not { } calendar || failures.Failures is 0 or > MaxReports)
            return null;

        var times = failures.Intervals.SelectMany((row, i) => Enumerable.Repeat(failures.Ends[i], row.Failures));
        return new ReleaseHistory([new("", times)], failures.Time, calendar.Day).Forecast("");
    }

    private LogKind KindOfWhole()
    {
        if (log.Calendar is not { } calendar)
            return LogKind.Campaign;

        var releases = Releases?.All.Where(release => release.Defects.Count >= MinReports).ToList() ?? [];
        var saysLittle = releases is [var only] && only.Defects.Count * 2 < log.Failures.Failures;
        return TrackerForecast.Fits(log.Failures, saysLittle ? 0 : releases.Count, calendar.Day)
            ? LogKind.Tracker
            : LogKind.Campaign;
    }
}
