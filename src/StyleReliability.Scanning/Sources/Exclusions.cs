using System.IO.Enumeration;
using StyleReliability.Input.Files;
using StyleReliability.Metrics.Configuration;

namespace StyleReliability.Scanning.Sources;

/// <summary>The patterns of <c>--exclude</c>, read as the lines of a <c>.gitignore</c> are.</summary>
internal sealed class Exclusions(string root, ScanOptions options)
{
    private readonly List<(Glob Glob, bool Excludes)> patterns =
    [
        .. options.Excludes.Select(text => (new Glob(text.StartsWith('!') ? text[1..] : text), !text.StartsWith('!'))),
    ];

    // A pattern with a slash may start at the scanned folder, the current one, or that of the settings.
    private readonly string[] starts =
    [
        .. new[] { root, Environment.CurrentDirectory, options.SettingsFolder ?? root }.Distinct(),
    ];

    public bool Excludes(string file)
    {
        if (patterns.Count == 0)
            return false;
        if (!options.Sees(Capability.GitignorePatterns))
            return options.Excludes.Any(text => MatchesWildcards(text, file));

        // The last pattern that matches decides, and nothing comes back from an excluded folder.
        return Paths
            .SelfAndAncestors(file)
            .Any(path => patterns.FindLast(pattern => Matches(pattern.Glob, path, isFolder: path != file)).Excludes);
    }

    private static bool MatchesPlainly(ReadOnlySpan<string> glob, ReadOnlySpan<string> path)
    {
        if (glob.IsEmpty || path.IsEmpty)
            return glob.IsEmpty;
        if (glob[0] == "**")
            return MatchesPlainly(glob[1..], path) || MatchesPlainly(glob, path[1..]);
        return FileSystemName.MatchesSimpleExpression(glob[0], path[0], ignoreCase: false)
            && MatchesPlainly(glob[1..], path[1..]);
    }

    private bool Matches(Glob glob, string path, bool isFolder)
    {
        bool MatchesFrom(string start) =>
            Paths.Relative(start, path).Split('/') is [.., not ("." or "..")] parts
            && (parts[0] != ".." || glob.ReachesUp)
            && glob.Matches(parts);
        return (isFolder || !glob.NeedsFolder) && (glob.IsAnchored ? starts.Any(MatchesFrom) : MatchesFrom(root));
    }

    // Only "*", "?" and "**" have a meaning here.
    private bool MatchesWildcards(string text, string file)
    {
        var pattern = text.Replace('\\', '/').TrimEnd('/');
        var parts = Array.FindAll((pattern.Contains('/') ? pattern : "**/" + pattern).Split('/'), part =>
            part is not ("" or ".")
        );
        return (text.TrimEnd('/').Contains('/') ? starts : [root]).Any(start =>
            MatchesPlainly(parts, Paths.Relative(start, file).Split('/'))
        );
    }
}
