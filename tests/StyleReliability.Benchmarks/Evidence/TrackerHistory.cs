using System.Globalization;
using StyleReliability.Models.Growth;
using StyleReliability.Models.Trackers;

namespace StyleReliability.Benchmarks.Evidence;

/// <summary>A real defect history: the day of each report, and its version or project.</summary>
internal sealed record TrackerHistory(string Name, List<(int Day, string Version)> Reports)
{
    public static string DefaultFolder => Repository.Shared("tracker-histories");

    /// <summary>In these files a "version" is a project, and each project is a test campaign.</summary>
    public bool HoldsCampaigns => Name.StartsWith("tsp", StringComparison.Ordinal);

    public List<int> Days => Reports.ConvertAll(report => report.Day);

    /// <summary>Reads a folder of <c>Id,Created,Resolved,Version,Priority</c> files.</summary>
    public static List<TrackerHistory> All(string folder) =>
        [.. Directory.GetFiles(folder, "*.csv").Order(StringComparer.Ordinal).Select(Read)];

    /// <summary>The daily counts from the first of some days to a last one.</summary>
    public static FailureLog Daily(IReadOnlyList<int> days, int last)
    {
        var counts = days.ToLookup(day => day);
        return FailureLog.FromCounts(Enumerable.Range(days[0], last - days[0] + 1).Select(day => counts[day].Count()));
    }

    public ReleaseHistory Releases(ReleaseConstants constants)
    {
        var releases = Reports
            .Where(report => report.Version.Length > 0)
            .GroupBy(report => report.Version, report => (double)report.Day)
            .OrderBy(release => Version.Parse(release.Key))
            .Select(release => new Release(release.Key, release));
        return new(releases, Reports[^1].Day) { Constants = constants };
    }

    private static TrackerHistory Read(string path)
    {
        var reports = Repository
            .Rows(path)
            .Select(row => (Day: DateOnly.Parse(row[1], CultureInfo.InvariantCulture).DayNumber, row[3]));
        return new(Path.GetFileNameWithoutExtension(path), [.. reports.OrderBy(report => report.Day)]);
    }
}
