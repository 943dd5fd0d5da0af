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
    public static IEnumerable<string> SelfAndAncestors(string folder)
    {
        for (var at = folder; at is not null; at = Path.GetDirectoryName(at))
            yield return at;
    }

    /// <summary>The nearest folder that holds all these; the first where they are on different drives.</summary>
    public static string CommonAncestor(List<string> folders) =>
        SelfAndAncestors(folders[0]).FirstOrDefault(above => folders.TrueForAll(folder => IsUnder(folder, above)))
        ?? folders[0];

    public static string? FindRepositoryRoot(string folder) =>
        SelfAndAncestors(folder).FirstOrDefault(at => Path.Exists(Path.Combine(at, ".git")));

    /// <summary>The path with every link in it followed.</summary>
    public static string ResolveLinks(string path)
    {
        if (Path.GetDirectoryName(path) is not { } parent)
            return path;
        var direct = Path.Combine(ResolveLinks(parent), Path.GetFileName(path));
        return new FileInfo(direct).LinkTarget is null
            ? direct
            : ResolveLinks(Full(File.ResolveLinkTarget(direct, returnFinalTarget: true)!.FullName));
    }

    /// <summary>The path in the letter case of the disk, where the file system lets another case through.</summary>
    public static string AsOnDisk(string path)
    {
        if (Path.GetDirectoryName(path) is not { } parent)
            return path;

        var folder = AsOnDisk(parent);
        var name = Path.GetFileName(path);
        var options = new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive, AttributesToSkip = 0 };
        var entries = Directory.Exists(folder) ? Directory.GetFileSystemEntries(folder, name, options) : [];
        var names = Array.ConvertAll(entries, Path.GetFileName);
        return Path.Combine(
            folder,
            names.Contains(name)
                ? name
                : Array.Find(names, own => name.Equals(own, StringComparison.OrdinalIgnoreCase)) ?? name
        );
    }
}
