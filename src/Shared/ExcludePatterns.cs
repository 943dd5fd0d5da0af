namespace StyleReliability;

/// <summary>The patterns of <c>exclude</c>, read as the lines of a <c>.gitignore</c> are. All paths are full ones.</summary>
internal sealed class ExcludePatterns
{
    private const string AnyName = "";

    private readonly List<(Glob Glob, bool Excludes)> patterns;
    private readonly ILookup<string, int> byName;
    private readonly PathParts root;
    private readonly PathParts[] starts;

    /// <param name="lines">The patterns.</param>
    /// <param name="root">The scanned folder. A pattern without a slash matches at any depth below it.</param>
    /// <param name="otherStarts">Folders at which a pattern with a slash may start too.</param>
    public ExcludePatterns(IEnumerable<string> lines, string root, params string[] otherStarts)
    {
        patterns = [.. lines.Select(Parse)];
        byName = IndexByRarestName(patterns.ConvertAll(pattern => pattern.Glob));
        this.root = new(root);
        starts = [.. otherStarts.Prepend(root).Distinct().Select(folder => new PathParts(folder))];
    }

    /// <summary>The last pattern that matches decides, and nothing comes back from an excluded folder.</summary>
    public bool Excludes(string file)
    {
        if (patterns.Count == 0)
            return false;

        var path = new PathParts(file);
        var candidates = path
            .Names.Append(AnyName)
            .Distinct()
            .SelectMany(name => byName[name])
            .OrderBy(index => index)
            .Select(index => patterns[index])
            .ToList();
        bool IsExcluded(int depth) =>
            candidates
                .FindLast(pattern => Matches(pattern.Glob, path.Take(depth), isFolder: depth < path.Depth))
                .Excludes;
        return Enumerable.Range(1, path.Depth).Any(IsExcluded);
    }

    private static (Glob, bool) Parse(string line) =>
        line.FirstOrDefault() == '!' ? (new(line.Remove(0, 1)), false) : (new(line), true);

    // So that a long list is not tried on every file, each pattern waits under a name that its paths must have.
    private static ILookup<string, int> IndexByRarestName(List<Glob> globs)
    {
        var uses = globs
            .SelectMany(glob => glob.FixedNames)
            .GroupBy(name => name)
            .ToDictionary(same => same.Key, same => same.Count());
        return Enumerable
            .Range(0, globs.Count)
            .ToLookup(index => globs[index].FixedNames.OrderBy(name => uses[name]).FirstOrDefault() ?? AnyName);
    }

    private bool Matches(Glob glob, PathParts path, bool isFolder)
    {
        bool MatchesFrom(PathParts start)
        {
            var parts = path.From(start);
            return parts.LastOrDefault() is not (null or "..")
                && (parts[0] != ".." || glob.ReachesUp)
                && glob.Matches(parts);
        }

        return (isFolder || !glob.NeedsFolder) && (glob.IsAnchored ? starts.Any(MatchesFrom) : MatchesFrom(root));
    }
}
