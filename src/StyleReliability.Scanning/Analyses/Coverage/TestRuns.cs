using StyleReliability.Scanning.Analyses.Coverage.Reading;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Scanning.Analyses.Coverage;

/// <summary>
/// Sorts the reports of a folder or glob into test runs, since each <c>dotnet test</c> adds its reports to those of the
/// last. A source file takes its coverage from the latest run that has it, and from each report that was named itself.
/// </summary>
internal sealed class TestRuns
{
    private const int NamedReports = 3;

    // The test projects of one run finish at different times.
    private static readonly TimeSpan UsualSpread = TimeSpan.FromMinutes(5);
    private static readonly TimeSpan MinPauseBetweenRuns = TimeSpan.FromHours(1);
    private static readonly TimeSpan ClockResolution = TimeSpan.FromSeconds(1);

    private readonly List<Report> latestFirst;
    private readonly Dictionary<string, int> runOfReport = [];
    private readonly Dictionary<string, int> runOfSource = [];
    private readonly Dictionary<string, Hits> hits = [];

    /// <param name="sources">The full paths of the code. An edit between two reports puts them in two runs.</param>
    public TestRuns(IReadOnlyList<string> patterns, IEnumerable<string> sources)
    {
        var found = CoverageFiles.Find(patterns);
        latestFirst =
        [
            .. found
                .Except(patterns)
                .Select(path => new Report(path, File.GetLastWriteTimeUtc(path)))
                .OrderByDescending(report => report.Written),
        ];
        var edits = latestFirst.Count > 1 ? new SortedSet<DateTime>(sources.Select(File.GetLastWriteTimeUtc)) : [];
        var run = 0;
        foreach (var (i, report) in latestFirst.Index())
            runOfReport[report.Path] =
                i > 0 && AreApart(report.Written, latestFirst[i - 1].Written, edits) ? ++run : run;

        Reports = [.. found.OrderBy(runOfReport.GetValueOrDefault)];
    }

    /// <summary>In the order in which to add them: the latest run first.</summary>
    public List<string> Reports { get; }

    /// <summary>For each source file, what the reports that count say of it.</summary>
    public IReadOnlyDictionary<string, Hits> Hits => hits;

    public IEnumerable<string> Notes
    {
        get
        {
            var earlier = Reports.FindAll(path => runOfReport.GetValueOrDefault(path) > 0);
            if (earlier.Count > 0)
            {
                yield return "These coverage reports are of an earlier test run, and count only for files that no later one has: "
                    + $"{FirstFew(earlier, NamedReports)}. Delete them, or name each report to merge them.";
            }

            var latest = latestFirst.FindAll(report => runOfReport[report.Path] == 0);
            if (latest is [var first, .., var last] && first.Written - last.Written >= UsualSpread)
            {
                yield return $"The merged coverage reports are up to {(first.Written - last.Written).TotalMinutes:0} minutes apart. "
                    + $"If {last.Path} is of an earlier test run, delete it.";
            }
        }
    }

    /// <summary>When the last of the reports was written, in UTC.</summary>
    public DateTime LastWritten => Reports.Max(File.GetLastWriteTimeUtc);

    public void Add(string report, string source, Hits more)
    {
        if (
            runOfReport.TryGetValue(report, out var run)
            && !runOfSource.TryAdd(source, run)
            && runOfSource[source] < run
        )
            return;
        if (!hits.TryAdd(source, more))
            hits[source].Add(more);
    }

    private static bool AreApart(DateTime earlier, DateTime later, SortedSet<DateTime> edits) =>
        later - earlier >= MinPauseBetweenRuns
        || (later - earlier >= ClockResolution && edits.GetViewBetween(earlier.AddTicks(1), later).Count > 0);

    private sealed record Report(string Path, DateTime Written);
}
