using System.Globalization;
using StyleReliability.Models.Growth;
using StyleReliability.Models.Trackers;

namespace StyleReliability.Benchmarks.Evidence;

/// <summary>A real report. Days are day numbers.</summary>
/// <param name="Version">Its release, or in a file of campaigns its project.</param>
internal sealed record PublicReport(int Day, int? Resolved, string Version);

/// <summary>A real defect history, earliest report first.</summary>
internal sealed record TrackerHistory(string Name, List<PublicReport> Reports)
{
    public static string DefaultFolder => Repository.Shared("tracker-histories");

    /// <summary>Trackers of one organisation share their habits, so they are left out of a fit together.</summary>
    public string Organisation =>
        Name.Split('-')[0] switch
        {
            "titanium" or "alloy" => "appcelerator",
            "mono" => "xamarin",
            "activemq" or "hadoop" or "hive" or "storm" or "zookeeper" => "apache",
            "aspectj" => "eclipse",
            "tsp" => Name,
            var own => own,
        };

    /// <summary>In these files a "version" is a project, and each project is a test campaign.</summary>
    public bool HoldsCampaigns => Name.StartsWith("tsp", StringComparison.Ordinal);

    /// <summary>The numbers of a version by which its releases are told apart. Some trackers record three.</summary>
    public int[] Depths => Organisation is "appcelerator" or "xamarin" || Name == "hadoop" ? [2] : [2, 3];

    public List<int> Days => Reports.ConvertAll(report => report.Day);

    /// <summary>Reads the <c>Id,Created,Resolved,Version,Priority</c> files in and below a folder.</summary>
    public static List<TrackerHistory> All(string folder) =>
        [
            .. Directory
                .GetFiles(folder, "*.csv", SearchOption.AllDirectories)
                .Order(StringComparer.Ordinal)
                .Select(Read),
        ];

    /// <summary>The daily counts from the first of some days to a last one.</summary>
    public static FailureLog Daily(IReadOnlyList<int> days, int last)
    {
        var counts = days.ToLookup(day => day);
        return FailureLog.FromCounts(Enumerable.Range(days[0], last - days[0] + 1).Select(day => counts[day].Count()));
    }

    /// <summary>The reports of each release, in the order of the versions.</summary>
    public List<IGrouping<Version, PublicReport>> ByRelease(int depth) =>
        [
            .. Reports
                .Where(report => report.Version.Length > 0)
                .GroupBy(report => Version.Parse(string.Join('.', $"{report.Version}.0.0".Split('.').Take(depth))))
                .OrderBy(release => release.Key),
        ];

    public ReleaseHistory Releases(int depth, ReleaseConstants constants)
    {
        var releases = ByRelease(depth)
            .Select(release => new Release($"{release.Key}", release.Select(report => (double)report.Day)));
        return new(releases, Reports[^1].Day) { Constants = constants };
    }

    /// <summary>Whether an export of some day is taken for stale so many days later.</summary>
    public bool LooksStale(int exported, int age)
    {
        var rows = Reports.FindAll(report => report.Day <= exported);
        var lastActive = rows.Max(report => report.Resolved <= exported ? report.Resolved.Value : report.Day);
        var versions = rows.Where(report => report.Version.Length > 0).DistinctBy(report => report.Version).Count();
        return Silence.IsTooLong(rows.Select(report => (report.Day, 1)), versions, lastActive, exported + age);
    }

    private static TrackerHistory Read(string path)
    {
        static int DayOf(string text) => DateOnly.Parse(text, CultureInfo.InvariantCulture).DayNumber;
        var reports = Repository
            .Rows(path)
            .Select(row => new PublicReport(DayOf(row[1]), row[2].Length > 0 ? DayOf(row[2]) : null, row[3]));
        return new(Path.GetFileNameWithoutExtension(path), [.. reports.OrderBy(report => report.Day)]);
    }
}
