using StyleReliability.Input;
using StyleReliability.Input.Files;
using StyleReliability.Input.History;
using StyleReliability.Scanning.Analyses.Coverage;
using StyleReliability.Scanning.Measuring;
using StyleReliability.Scanning.Sources;

namespace StyleReliability.Scanning.Hotspots;

/// <param name="Top">How many files to list, or 0 for all.</param>
/// <param name="AsOf">A commit to rank at, in place of the working tree.</param>
internal sealed record HotspotsRequest(
    string Path,
    int Top,
    string? AsOf,
    bool Backtest,
    IReadOnlyList<string> Excludes
)
{
    /// <summary>Whether test code is ranked too.</summary>
    public bool HasTests { get; init; }

    public IReadOnlyList<string> CoverageReports { get; init; } = [];
}

/// <summary>The riskiest files, and their share of the risk of all.</summary>
internal sealed record HotspotsResult(List<Hotspot> Listed, int Files, double Share, DateOnly AsOf)
{
    public HotspotBacktest? Backtest { get; init; }

    public bool IsShallow { get; init; }

    /// <summary>The rest of the ranking.</summary>
    public List<Hotspot> Unlisted { get; init; } = [];

    /// <summary>The top of the ranking with test code in it, as programs that read it have always had it.</summary>
    public List<Hotspot> ListedWithTests { get; init; } = [];

    public int TestsLeftOut { get; init; }

    public TestCoverage? Coverage { get; init; }

    /// <summary>Where a new test is worth most: by CRAP, times the risk of the file.</summary>
    public List<(ProcedureCoverage Procedure, double Worth)> TestNext { get; init; } = [];
}

/// <summary>A folder in; its ranked files out.</summary>
internal static class HotspotsRun
{
    public static HotspotsResult Run(HotspotsRequest request, Terminal terminal)
    {
        if (!Path.Exists(request.Path))
            throw new InputException("there is no such folder; check the path", request.Path);

        // git knows files by their real paths.
        var path = Path.GetRelativePath(".", Paths.ResolveLinks(Paths.AsOnDisk(Paths.Full(request.Path))));
        var git = Git.Discover(path, "hotspots");
        var commit = git.Commit(request.AsOf ?? "HEAD");
        var reports = request.CoverageReports;
        var options = new ScanOptions(terminal) { Excludes = request.Excludes, MapsCoverage = reports.Count > 0 };
        var ranking = new RiskRanking(git, Paths.FolderOf(Paths.Full(path)), options);
        var files = request.AsOf is null ? Scanner.Run([path], options).Files : ranking.FilesAt(commit);
        if (files.Count == 0)
            throw new InputException("there was no C# code here at that commit; name a later one", path);

        var all = ranking.Rank(files, commit);
        var coverage = reports.Count > 0 ? new TestCoverage(reports, new(path, files, [], [])) : null;
        var ranked =
            request.HasTests || all.TrueForAll(spot => spot.File.IsTest) ? all : all.FindAll(spot => !spot.File.IsTest);
        var listed = request.Top == 0 ? ranked : [.. ranked.Take(request.Top)];
        var total = ranked.Sum(spot => spot.Risk);
        var share = total > 0 ? listed.Sum(spot => spot.Risk) / total : 1;
        return new(listed, ranked.Count, share, Commit.DayOf(ranking.TimeOf(commit)))
        {
            Backtest = request.Backtest ? ranking.Backtest(commit) : null,
            IsShallow = git.IsShallow,
            Unlisted = ranked[listed.Count..],
            ListedWithTests = request.Top == 0 ? all : [.. all.Take(request.Top)],
            TestsLeftOut = all.Count - ranked.Count,
            Coverage = coverage,
            TestNext = coverage is null ? [] : WorthMost(coverage, all),
        };
    }

    private static List<(ProcedureCoverage, double)> WorthMost(TestCoverage coverage, List<Hotspot> spots)
    {
        const int listed = 10;
        var risks = spots.ToDictionary(spot => spot.File.Path, spot => spot.Risk);
        return
        [
            .. coverage
                .TestNext.Select(one => (one, Worth: one.Crap * risks[one.File.Path]))
                .OrderByDescending(pair => pair.Worth)
                .Take(listed),
        ];
    }
}
