using StyleReliability.Models;
using StyleReliability.Models.Trackers;
using StyleReliability.Reliability.Logs;
using StyleReliability.Reliability.Releases;

namespace StyleReliability.Reliability.Forecasting;

/// <summary>An earlier release at the age of the one asked about, and what came after.</summary>
internal sealed record ReleaseAtAge(string Name, DateOnly Opened, int Seen, int Later);

/// <summary>A release of a living tracker, and the reports still to come against it.</summary>
internal sealed record RecentRelease(string Name, DateOnly First, int Seen, Estimate ToCome);

/// <summary>How much the team's own history moved the count to come.</summary>
/// <param name="Releases">The other releases that were learnt from.</param>
/// <param name="Factor">The count over the one without it.</param>
/// <param name="Without">The count for a team of which nothing is known.</param>
internal sealed record OwnHistoryEffect(int Releases, double Factor, Estimate Without);

/// <summary>What the forecast for a release rests on.</summary>
internal sealed class ReleaseResult
{
    private const int MaxRecentReleases = 6;
    private const int MaxReleasesDrawn = 5;
    private const int DaysOfYear = 365;

    private readonly Calendar? calendar;
    private readonly ReleaseHistory? history;

    public ReleaseResult(DefectLog log, ReleaseList? releases, ReleaseHistory? history, ForecastQuery query)
    {
        calendar = log.Calendar;
        this.history = history;
        Name = releases?.Requested?.Name ?? query.Request.LogOptions.Release!;
        Column = log.Diagnostics.VersionColumn;
        Seen = log.Failures.Failures;
        if (history is null)
            return;

        var days = releases!.All.ToDictionary(
            release => release.Name,
            release => release.Defects.Select(defect => defect.Day).Order()
        );
        var opening = Seen >= Release.OpeningReport ? Release.OpeningReport - 1 : 0;
        Opened = days[Name].ElementAt(opening);
        var forecast = history.Forecast(Name);
        var ofStranger = history.ForecastWithoutOwnHistory(Name);
        Share = forecast.Share;
        OwnHistory = new(
            history.TrackRecord.Releases.Count(other => other != Name),
            forecast.MedianTotal / ofStranger.MedianTotal,
            ofStranger.ToCome(query.Confidence)
        );
        Earlier =
        [
            .. history
                .Earlier(Name)
                .Select(one => new ReleaseAtAge(
                    one.Release.Name,
                    days[one.Release.Name].ElementAt(opening),
                    one.Seen,
                    one.Later
                )),
        ];
        Replays = query.Request.Backtest ? new(history.Backtest(Name, query.Confidence), query.Confidence) : null;
    }

    public string Name { get; }

    /// <summary>That of the versions; <see langword="null"/> where the whole log is taken for the release.</summary>
    public string? Column { get; }

    public int Seen { get; }

    public bool IsRough => Seen < ReleaseFeatures.FirmReports;

    /// <summary>Whether the export has no other release.</summary>
    public bool IsAlone => history is null;

    /// <summary>The day from which its age counts: that of its tenth report, or of its first if it has fewer.</summary>
    public DateOnly? Opened { get; }

    public bool IsAgedFromFirst => Seen < Release.OpeningReport;

    /// <summary>In calendar days.</summary>
    public int? Age => calendar?.Last.DayNumber - Opened?.DayNumber;

    public double? Share { get; }

    /// <summary><see langword="null"/> where the release is alone.</summary>
    public OwnHistoryEffect? OwnHistory { get; }

    /// <summary>Oldest first.</summary>
    public IReadOnlyList<ReleaseAtAge> Earlier { get; } = [];

    public ReplayResult? Replays { get; }

    /// <summary>The reports against this release and the last few before it, by their age in days.</summary>
    public IEnumerable<Curve> CurvesByAge
    {
        get
        {
            if (history is null || Earlier.Count == 0)
                return [];

            var own = history.Releases.First(release => release.Name == Name);
            var reach = Math.Max(DaysOfYear, 2 * Age!.Value);
            var earlier = history.Earlier(Name).TakeLast(MaxReleasesDrawn).Reverse();
            return
            [
                ByAge(own, history.Opened(Name), reach),
                .. earlier.Select(one => ByAge(one.Release, one.Opened, reach)),
            ];
        }
    }

    /// <summary>The newest releases that had a report in the last year, newest first.</summary>
    public static IReadOnlyList<RecentRelease> Recent(
        DefectLog log,
        ReleaseList releases,
        ReleaseHistory history,
        double confidence
    )
    {
        var since = log.Calendar!.Last.AddDays(-DaysOfYear);
        RecentRelease Describe(ReleaseDefects release) =>
            new(
                release.Name,
                release.Defects.Min(defect => defect.Day),
                release.Defects.Count,
                history.Forecast(release.Name).ToCome(confidence)
            );
        return
        [
            .. releases
                .All.Where(release => release.Defects.Count > 1 && release.Defects.Exists(defect => defect.Day > since))
                .TakeLast(MaxRecentReleases)
                .Reverse()
                .Select(Describe),
        ];
    }

    private Curve ByAge(Release release, double opened, int reach)
    {
        const int steps = 150;
        var lived = Math.Min(reach, (history!.Today - opened) / calendar!.Day);
        return Curve.Sample(release.Name, Curve.EvenSteps(lived, steps), age =>
            release.ReportsBy(opened + age * calendar.Day)
        );
    }
}

/// <summary>The method replayed on earlier releases. With no case, it has no figures.</summary>
internal sealed record ReplayResult(IReadOnlyList<ReleaseReplay> Cases, double Confidence)
{
    public double? Error => Cases.Average(one => (double?)one.Error);

    /// <summary>The usual ratio between a predicted and a real total.</summary>
    public double? Factor => Error is { } error ? Math.Exp(error) : null;

    public int Held => Cases.Count(one => one.Holds);

    public double? HeldShare => Cases.Count == 0 ? null : (double)Held / Cases.Count;

    public double? IntervalScore => Cases.Average(one => (double?)one.IntervalScore(Confidence));
}
