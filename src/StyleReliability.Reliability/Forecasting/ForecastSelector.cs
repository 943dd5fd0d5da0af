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

    /// <summary>Whether the release that was asked about may not have reached its users yet.</summary>
    public bool HasBarelyBegun =>
        Kind == LogKind.Release
        && (History?.Forecast(Releases!.Requested!.Name) ?? Alone(log.Failures)) is { HasBarelyBegun: true };

    public DoubtedForecast ForWholeLog()
    {
        if (Kind == LogKind.Release && History is not null)
            return ForRelease(History, Releases!.Unversioned);

        var asRead = new DoubtedForecast(ForFailures(log.Failures), new());
        return AllowForUnversioned(AllowForBulkImport(asRead));
    }

    public IForecast ForGroup(string name, FailureLog group)
    {
        if (Kind != LogKind.Release || History is null)
            return ForFailures(group);

        bool IsInGroup(DefectRecord defect) => defect.Groups.Contains(name, StringComparer.OrdinalIgnoreCase);
        return ForRelease(Releases!.History(log.Calendar!, IsInGroup), Releases.Unversioned.Where(IsInGroup)).Forecast;
    }

    /// <summary>From a log alone, such as the start of the whole one.</summary>
    public IForecast ForFailures(FailureLog failures) =>
        Kind switch
        {
            LogKind.Tracker => new TrackerForecast(failures, log.Calendar!.Day),
            LogKind.Release => new LoneRelease(Campaign(failures), Alone(failures)),
            _ => Campaign(failures),
        };

    private DoubtedForecast ForRelease(ReleaseHistory history, IEnumerable<DefectRecord> unversioned)
    {
        var assessment = new ReleaseAssessment(history, Releases!.Requested!.Name, TimesOf(unversioned));
        var imported = assessment.BulkImport is { } bulk
            ? new ImportDay(
                log.AllDefects.First(defect => log.Calendar!.TimeOf(defect.Day) == bulk.Time).Day,
                bulk.Count
            )
            : null;
        return new(assessment.Forecast, new(assessment.Unversioned, imported, assessment.OutOfOrder?.Name));
    }

    // A table of counts has its defects in lumps by design.
    private DoubtedForecast AllowForBulkImport(DoubtedForecast asRead)
    {
        if (log.Calendar is not { } calendar || log.Defects.Any(defect => defect.Count != 1 || defect.Days > 1))
            return asRead;

        var imports = BulkImport.FindAll(log.Defects.Select(defect => (double)defect.Day.DayNumber).Order(), day: 1);
        if (imports is not [.., var latest])
            return asRead;

        var periods = log.Failures.Intervals.ToArray();
        foreach (var bulk in imports)
        {
            var time = calendar.TimeOf(DateOnly.FromDayNumber((int)bulk.Time));
            var place = Enumerable
                .Range(0, periods.Length)
                .First(i => log.Failures.Ends[i] >= time && periods[i].Failures >= bulk.Count);
            periods[place] = periods[place] with { Failures = periods[place].Failures - bulk.Count + bulk.Usual };
        }

        var trimmed = ForFailures(FailureLog.FromPeriods(periods));
        var imported = new ImportDay(DateOnly.FromDayNumber((int)latest.Time), latest.Count);
        return ForecastEnvelope.Widens(asRead.Forecast, trimmed, calendar.Day)
            ? new(new ForecastEnvelope(asRead.Forecast, [trimmed]), asRead.Doubts with { BulkImport = imported })
            : asRead;
    }

    // With one release in the export, the reports without a version could all be its own.
    private DoubtedForecast AllowForUnversioned(DoubtedForecast asRead)
    {
        if (Releases is not { Requested.Name: var name } || log.Calendar is not { } calendar)
            return asRead;

        var history = Releases.History(calendar);
        var times = TimesOf(Releases.Unversioned);
        if (UnversionedReports.Find(history, times) is not { } recent)
            return asRead;

        var assigned = UnversionedReports.Assign(history, times).Forecast(name);
        return new(new ForecastEnvelope(asRead.Forecast, [assigned]), asRead.Doubts with { Unversioned = recent });
    }

    private double[] TimesOf(IEnumerable<DefectRecord> defects) =>
        [.. defects.Select(defect => log.Calendar!.TimeOf(defect.Day))];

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
