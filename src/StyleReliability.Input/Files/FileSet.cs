namespace StyleReliability.Input.Files;

/// <summary>The files that the user names one by one, by their folder, or by a glob.</summary>
internal static class FileSet
{
    /// <param name="what">What they are, such as "SARIF log".</param>
    /// <param name="isWanted">Which files of a folder are meant.</param>
    public static List<string> Expand(IEnumerable<string> patterns, string what, Func<string, bool> isWanted) =>
        [.. patterns.SelectMany(pattern => Expand(pattern, what, isWanted)).DistinctBy(Paths.Full)];

    private static List<string> Expand(string pattern, string what, Func<string, bool> isWanted)
    {
        var isFolder = Directory.Exists(pattern);
        if (!isFolder && (File.Exists(pattern) || !Glob.HasWildcard(pattern)))
            return [pattern];

        var found = isFolder ? Under(pattern).FindAll(isWanted.Invoke) : Matching(pattern);
        return found.Count > 0
            ? found
            : throw new InputException(
                $"there is no {what} here; check the path, and that the build or the tests wrote one",
                pattern
            );
    }

    private static List<string> Matching(string pattern)
    {
        var parts = pattern.Split('/', '\\');
        var plain = parts.TakeWhile(part => !Glob.HasWildcard(part)).Count();
        var folder = plain == 0 ? "." : string.Join('/', parts[..plain]) + "/";
        var glob = new Glob("/" + string.Join('/', parts[plain..]));
        return Directory.Exists(folder)
            ? Under(folder).FindAll(file => glob.Matches(Paths.Relative(folder, file).Split('/')))
            : [];
    }

    private static List<string> Under(string folder)
    {
        var options = new EnumerationOptions
        {
            RecurseSubdirectories = true,
            AttributesToSkip = FileAttributes.ReparsePoint,
        };
        return
        [
            .. Directory
                .EnumerateFiles(folder, "*", options)
                .Select(file => Path.GetRelativePath(".", file))
                .Order(StringComparer.Ordinal),
        ];
    }
}
