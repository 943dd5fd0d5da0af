using StyleReliability.Reliability.Logs;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Releases;

/// <summary>The log to forecast, which may be one release's, and the releases around it.</summary>
/// <param name="Releases">All of the tracker's, where the export has versions.</param>
internal sealed record ReleaseSelection(DefectLog Log, ReleaseList? Releases)
{
    /// <summary>A release's log starts at its own first defect, and ends where the whole tracker does.</summary>
    public static ReleaseSelection Select(LogContents contents, LogOptions options, string fileName)
    {
        if (contents.Undated is { } undated)
            return new(undated, Releases: null);

        var diagnostics = contents.Diagnostics;
        options = options with { Until = options.Until ?? contents.CompleteUpTo };
        var stale = StaleExport.Find(contents, options);
        var timeline = new Timeline(options with { Until = stale?.LastActive ?? options.Until }, diagnostics);
        var records = timeline.Within(contents.Records, fileName);
        var releases = ReleaseList.Create(records, options.Release, diagnostics, fileName);
        if (releases?.Requested is { } requested)
        {
            var versioned = records.Count - releases.Unversioned.Count;
            diagnostics.Rows.LeaveOut("of other releases", versioned - requested.Defects.Count);
            diagnostics.Rows.LeaveOut("without a version", releases.Unversioned.Count);
        }
        else if (options is { Release: not null, VersionColumn: null } && diagnostics.FixVersionColumn is { } column)
        {
            diagnostics.Warn(
                $"{Quote(column)} says where a defect is fixed, not where it was found, so it is not used, "
                    + "and the whole log is taken for this release. --version-column names it all the same."
            );
        }

        var own = releases?.Requested?.Defects ?? records;
        var log = timeline.Build(own, timeline.EndOf(records), fileName);
        return new(
            log with
            {
                AllDefects = records,
                Stale = stale,
                Until = stale?.LastActive ?? options.Until,
            },
            releases
        );
    }
}
