using System.IO.Enumeration;
using StyleReliability.Input.Files;
using StyleReliability.Metrics.Configuration;

namespace StyleReliability.Scanning.Sources;

/// <summary>The patterns of <c>--exclude</c>, as the edition of the scan reads them.</summary>
internal sealed class Exclusions(string root, ScanOptions options)
{
    private readonly ExcludePatterns patterns = new(
        options.Excludes,
        root,
        Environment.CurrentDirectory,
        options.SettingsFolder ?? root
    );

    // A pattern with a slash may start at the scanned folder, the current one, or that of the settings.
    private readonly string[] starts =
    [
        .. new[] { root, Environment.CurrentDirectory, options.SettingsFolder ?? root }.Distinct(),
    ];

    public bool Excludes(string file) =>
        options.Sees(Capability.GitignorePatterns)
            ? patterns.Excludes(file)
            : options.Excludes.Any(text => MatchesWildcards(text, file));

    private static bool MatchesPlainly(ReadOnlySpan<string> glob, ReadOnlySpan<string> path)
    {
        if (glob.IsEmpty || path.IsEmpty)
            return glob.IsEmpty;
        if (glob[0] == "**")
            return MatchesPlainly(glob[1..], path) || MatchesPlainly(glob, path[1..]);
        return FileSystemName.MatchesSimpleExpression(glob[0], path[0], ignoreCase: false)
            && MatchesPlainly(glob[1..], path[1..]);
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
