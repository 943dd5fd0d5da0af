using StyleReliability.Models.Trackers;

namespace StyleReliability.Reliability.Logs;

/// <summary>An export that ends so long before <c>--until</c> that it is more likely old than quiet.</summary>
/// <param name="LastActive">The last day on which any of its rows was reported or resolved.</param>
/// <param name="Until">The day up to which it was said to be complete.</param>
internal sealed record StaleExport(DateOnly LastActive, DateOnly Until)
{
    public int SilentDays => Until.DayNumber - LastActive.DayNumber;

    /// <summary>Whether it is known to end on its last day, as it was read from the tracker then.</summary>
    public bool IsDownload { get; private init; }

    public static StaleExport? Find(LogContents contents, LogOptions options)
    {
        if (options is not { Until: { } until, IsUpToDate: false })
            return null;

        // A run may cross midnight.
        if (contents.CompleteUpTo is { } downloaded)
            return until > downloaded.AddDays(1) ? new(downloaded, until) { IsDownload = true } : null;

        // The rows that do not count still show how recent the export is.
        List<DefectRecord> rows = [.. contents.Records, .. contents.LeftOut];
        if (rows.Count == 0)
            return null;

        var lastActive = rows.Max(row => row.Resolved > row.LastDay ? row.Resolved.Value : row.LastDay);

        var reports = rows.Select(row => (row.Day.DayNumber, row.Count));
        var versions = rows.Select(row => row.Version).Where(version => version.Length > 0).Distinct().Count();
        var isStale = Silence.IsTooLong(reports, versions, lastActive.DayNumber, until.DayNumber);
        return isStale ? new(lastActive, until) : null;
    }
}
