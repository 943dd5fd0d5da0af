using StyleReliability.Input.History;

namespace StyleReliability.Scanning.Trends;

/// <summary>One file at two points. It has no path at a point that lacks it.</summary>
internal sealed record FilePair(string? From, string? To);

/// <summary>What became of each file between two points of a trend, whatever it was renamed to.</summary>
internal sealed class TrendStep
{
    // The paths are from the scanned folder, as a scan has them.
    private const string Relative = "--relative";

    private static readonly string[] Code = [":(icase)*.cs", ":(icase)*.razor", ":(icase)*.cshtml"];

    private readonly FileTrails trails;
    private readonly HashSet<string> unpaired;
    private readonly Dictionary<string, string?> origins;

    /// <param name="git">It runs in the scanned folder.</param>
    public TrendStep(Git git, TrendPoint from, TrendPoint to)
    {
        var (first, last) = (from.Milestone.Commit, to.Milestone.Commit);
        var log = new ChangeLog(git, [$"{first}..{last}"], Code);
        trails = new(Enumerable.Reverse(log.ReadWithLines(Relative)));
        string[] options = [.. Change.Format, Relative, "--no-ext-diff", "--find-renames", "--break-rewrites"];
        var diff = git.Run(["diff", .. options, first, last, "--", .. Code]);
        var changed = FileEdit
            .From(Change.Parse(diff))
            .Where(edit => edit.After is not null)
            .ToDictionary(edit => edit.After!.Path, edit => edit.Before?.Path);

        // From the surest evidence to the weakest. No one commit shows a rename in a merge, or a copy and a deletion.
        unpaired = [.. from.PointsByFile.Keys];
        origins = to.PointsByFile.Keys.ToDictionary(path => path, _ => (string?)null);
        Pair(path => changed.ContainsKey(path) ? null : path);
        Pair(trails.OriginOf);
        Pair(changed.GetValueOrDefault);
        Pair(path => path);
        var namesakes = unpaired.GroupBy(NameOf).ToDictionary(same => same.Key, same => new Queue<string>(same));
        Pair(path => namesakes.TryGetValue(NameOf(path), out var same) && same.TryDequeue(out var old) ? old : null);
    }

    public IEnumerable<FilePair> Files =>
        origins
            .Select(pair => new FilePair(pair.Value, pair.Key))
            .Concat(unpaired.Select(path => new FilePair(path, null)));

    /// <summary>Newest first.</summary>
    public List<CommittedEdit> EditsOf(FilePair file) => trails.EditsOf(file.From, file.To);

    private static string NameOf(string path) => Path.GetFileName(path);

    private void Pair(Func<string, string?> originOf)
    {
        foreach (var path in origins.Keys.Where(path => origins[path] is null).ToList())
        {
            if (originOf(path) is { } origin && unpaired.Remove(origin))
                origins[path] = origin;
        }
    }
}
