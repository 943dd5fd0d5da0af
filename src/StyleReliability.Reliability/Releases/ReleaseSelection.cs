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
        var timeline = new Timeline(options, diagnostics);
        var records = timeline.Within(contents.Records, fileName);
        var releases = ReleaseList.Create(records, options.Release, diagnostics, fileName);
        if (releases?.Requested is { } requested)
        {
            var versioned = releases.All.Sum(release => release.Defects.Count);
            diagnostics.CountLeftOut("of other releases", versioned - requested.Defects.Count);
            diagnostics.CountLeftOut("without a version", records.Count - versioned);
        }
        else if (options is { Release: not null, VersionColumn: null } && diagnostics.FixVersionColumn is { } column)
        {
            diagnostics.Warn(
                $"{Quote(column)} says where a defect is fixed, not where it was found, so it is not used, "
                    + "and the whole log is taken for this release. --version-column names it all the same."
            );
        }

        var own = releases?.Requested?.Defects ?? records;
        return new(timeline.Build(own, timeline.EndOf(records), fileName), releases);
    }
}
