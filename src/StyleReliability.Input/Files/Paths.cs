using System.IO.Enumeration;

namespace StyleReliability.Input.Files;

/// <summary>Questions about full paths.</summary>
internal static class Paths
{
    public static string Full(string path) => Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));

    /// <summary>With forward slashes.</summary>
    public static string Relative(string folder, string path) =>
        Path.GetRelativePath(folder, path).Replace(Path.DirectorySeparatorChar, '/');

    public static bool IsUnder(string path, string folder) =>
        path.StartsWith(folder, StringComparison.Ordinal)
        && (
            path.Length == folder.Length
            || path[folder.Length] == Path.DirectorySeparatorChar
            || Path.EndsInDirectorySeparator(folder)
        );

    public static bool HasExtension(string path, string extension) =>
        path.EndsWith(extension, StringComparison.OrdinalIgnoreCase);

    public static string FolderOf(string path) => Directory.Exists(path) ? path : Path.GetDirectoryName(path)!;

    /// <summary>A folder, and then each one above it.</summary>
    public static IEnumerable<string> Upward(string folder)
    {
        for (var at = folder; at is not null; at = Path.GetDirectoryName(at))
            yield return at;
    }

    public static string? RepositoryOf(string folder) =>
        Upward(folder).FirstOrDefault(at => Path.Exists(Path.Combine(at, ".git")));

    /// <summary>The path with every link in it followed.</summary>
    public static string Real(string path)
    {
        if (Path.GetDirectoryName(path) is not { } parent)
            return path;
        var direct = Path.Combine(Real(parent), Path.GetFileName(path));
        return new FileInfo(direct).LinkTarget is null
            ? direct
            : Real(Full(File.ResolveLinkTarget(direct, returnFinalTarget: true)!.FullName));
    }

    /// <summary>
    /// Matches as <c>.gitignore</c> does: a glob without a slash matches at any depth, and a folder matches all that is
    /// in it.
    /// </summary>
    public static bool Matches(string glob, string relativePath)
    {
        var pattern = glob.Replace('\\', '/').TrimEnd('/');
        var parts = (pattern.Contains('/') ? pattern : "**/" + pattern)
            .Split('/')
            .Where(part => part is not ("" or "."))
            .ToArray();
        return Matches(parts, relativePath.Split('/'));
    }

    private static bool Matches(ReadOnlySpan<string> glob, ReadOnlySpan<string> path)
    {
        if (glob.IsEmpty || path.IsEmpty)
            return glob.IsEmpty;
        if (glob[0] == "**")
            return Matches(glob[1..], path) || Matches(glob, path[1..]);
        return FileSystemName.MatchesSimpleExpression(glob[0], path[0], ignoreCase: false)
            && Matches(glob[1..], path[1..]);
    }
}
