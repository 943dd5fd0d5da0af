using StyleReliability.Input;
using StyleReliability.Input.Files;
using StyleReliability.Input.History;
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
);

/// <summary>The riskiest files, and their share of the risk of all.</summary>
internal sealed record HotspotsResult(List<Hotspot> Listed, int Files, double Share, DateOnly AsOf)
{
    public HotspotBacktest? Backtest { get; init; }

    public bool IsShallow { get; init; }
}

/// <summary>A folder in; its ranked files out.</summary>
internal static class HotspotsRun
{
    public static HotspotsResult Run(HotspotsRequest request, Terminal terminal)
    {
        var path = request.Path;
        if (!Path.Exists(path))
            throw new InputException("there is no such folder; check the path", path);
        var git = Git.Around(path, "hotspots");
        var commit = git.Commit(request.AsOf ?? "HEAD");
        var options = new ScanOptions(terminal) { Excludes = request.Excludes };
        var ranking = new RiskRanking(git, Paths.FolderOf(Paths.Full(path)), options);
        var files = request.AsOf is null ? Scanner.Run([path], options).Files : ranking.FilesAt(commit);
        if (files.Count == 0)
            throw new InputException("there was no C# code here at that commit; name a later one", path);

        var ranked = ranking.Rank(files, commit);
        var listed = request.Top == 0 ? ranked : [.. ranked.Take(request.Top)];
        var total = ranked.Sum(spot => spot.Risk);
        var share = total > 0 ? listed.Sum(spot => spot.Risk) / total : 1;
        return new(listed, ranked.Count, share, RiskRanking.DayOf(ranking.TimeOf(commit)))
        {
            Backtest = request.Backtest ? ranking.Backtest(commit) : null,
            IsShallow = git.IsShallow,
        };
    }
}
