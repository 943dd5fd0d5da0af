using StyleReliability.Input;
using StyleReliability.Input.Files;
using StyleReliability.Input.History;
using StyleReliability.Scanning.Analyses.CrossFile;
using StyleReliability.Scanning.Measuring;
using StyleReliability.Scanning.Sources;

namespace StyleReliability.Scanning.Trends;

internal sealed record TrendRequest(IReadOnlyList<string> Paths, ScanOptions Options, int? Months, bool AtTags);

/// <param name="RatingMoves">The largest first, as are those of the score.</param>
/// <param name="Versions">How many versions of files were measured.</param>
internal sealed record TrendResult(
    List<TrendPoint> Points,
    List<TrendMove> RatingMoves,
    List<TrendMove> ScoreMoves,
    bool AtTags,
    int Versions
);

/// <summary>A folder in; its ratings and scores over time out.</summary>
internal static class TrendRun
{
    private const int DefaultMonths = 12;
    private const int NamedMoves = 3;
    private const double MinChange = 0.005;

    public static TrendResult Run(TrendRequest request)
    {
        var options = request.Options;
        var scopes = request.Paths.Select(ScopeOf).ToList();
        var root = Paths.CommonAncestor(scopes.ConvertAll(Paths.FolderOf));
        var git = Git.Discover(root, "trend");
        var milestones = request.AtTags
            ? new Milestones(git).AtTags(request.Months)
            : new Milestones(git).AtMonthEnds(request.Months ?? DefaultMonths);
        var history = new CommitScanner(git, root, scopes, options);
        history.Prefetch(milestones.ConvertAll(milestone => milestone.Commit));
        var points = new List<TrendPoint>();
        foreach (var (done, milestone) in milestones.Index())
        {
            options.Terminal.Progress("Measuring commits", done + 1, milestones.Count);
            if (history.At(milestone.Commit) is { Files.Count: > 0 } scan)
                points.Add(
                    new(milestone, new CrossFileChecks(scan, change: null, options, bindsDesign: false).Whole())
                );
        }

        if (points.Count == 0)
            throw new InputException("no C# code was committed here in that time; check the path", request.Paths[0]);

        var causes = new MoveCauses(new(root), history);
        List<TrendMove> Largest(Func<TrendPoint, TrendPoint, TrendMove> moveOf) =>
            [
                .. points
                    .Zip(points.Skip(1), moveOf)
                    .Where(move => Math.Abs(move.Change) >= MinChange)
                    .OrderByDescending(move => Math.Abs(move.Change))
                    .Take(NamedMoves)
                    .Select(causes.AddTo),
            ];
        return new(points, Largest(TrendMove.OfRating), Largest(TrendMove.OfScore), request.AtTags, history.Versions);
    }

    // History is not evaluated by MSBuild, so a project or a solution stands for its folder.
    private static string ScopeOf(string path)
    {
        if (!Path.Exists(path))
            throw new InputException("there is no such folder; check the path", path);

        var real = Paths.ResolveLinks(Paths.AsOnDisk(Paths.Full(path)));
        return Source.IsMeasured(real) ? real : Paths.FolderOf(real);
    }
}
