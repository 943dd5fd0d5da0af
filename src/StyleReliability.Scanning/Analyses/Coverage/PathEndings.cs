using StyleReliability.Scanning.Measuring;

namespace StyleReliability.Scanning.Analyses.Coverage;

/// <summary>A scanned file, with how much of its path a report must give.</summary>
internal sealed class KnownPath
{
    public KnownPath(ScannedFile file)
    {
        File = file;
        Parts = PartsOf(file.FullPath);
        FromProject = file.Source.Project.Path is { } project
            ? PartsOf(Path.GetRelativePath(Path.GetDirectoryName(project)!, file.FullPath)).Length + 1
            : int.MaxValue;
        MinShared = Math.Min(PartsOf(file.Path).Length, FromProject);
    }

    public ScannedFile File { get; }

    public string[] Parts { get; }

    /// <summary>How many parts it has from its project's folder on.</summary>
    public int FromProject { get; }

    /// <summary>A longer path must agree with it from the scanned folder or the project's on.</summary>
    public int MinShared { get; }

    public static string[] PartsOf(string path)
    {
        var parts = new List<string>();
        foreach (var part in path.Split(['/', '\\'], StringSplitOptions.RemoveEmptyEntries).Where(part => part != "."))
        {
            if (part != "..")
                parts.Add(part);
            else if (parts.Count > 0)
                parts.RemoveAt(parts.Count - 1);
        }

        return [.. parts];
    }
}

/// <summary>Scanned files by the ends of their paths, in any case: a trie that starts at the file's name.</summary>
internal sealed class PathEndings
{
    private readonly Ending shortest = new();

    public PathEndings(IEnumerable<ScannedFile> files)
    {
        foreach (var file in files)
            Add(new(file));
    }

    /// <summary>
    /// The files whose last parts, so many or more, are those of a path, where that is the whole of it or enough of theirs.
    /// </summary>
    public List<KnownPath> Sharing(string[] path, int count)
    {
        var ending = count <= path.Length ? shortest : null;
        for (var length = 1; length <= count && ending is not null; length++)
            ending = ending.Longer.GetValueOrDefault(path[^length]);

        return (count == path.Length ? ending?.All : ending?.Identified) ?? [];
    }

    private void Add(KnownPath file)
    {
        var ending = shortest;
        for (var length = 1; length <= file.Parts.Length; length++)
        {
            if (!ending.Longer.TryGetValue(file.Parts[^length], out var longer))
                ending.Longer[file.Parts[^length]] = longer = new();

            ending = longer;
            ending.All.Add(file);
            if (length >= file.MinShared)
                ending.Identified.Add(file);
        }
    }

    private sealed class Ending
    {
        public Dictionary<string, Ending> Longer { get; } = new(StringComparer.OrdinalIgnoreCase);

        public List<KnownPath> All { get; } = [];

        /// <summary>Those of which it is enough.</summary>
        public List<KnownPath> Identified { get; } = [];
    }
}
