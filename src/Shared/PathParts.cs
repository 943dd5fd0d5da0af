namespace StyleReliability;

/// <summary>A full path as its names. It stands in for <c>Path.GetRelativePath</c>, which analyzers do not have.</summary>
internal sealed class PathParts
{
    private static readonly StringComparer Comparer =
        Path.DirectorySeparatorChar == '\\' ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal;

    private readonly string[] names;

    public PathParts(string fullPath)
        : this(fullPath.Split(['/', Path.DirectorySeparatorChar], StringSplitOptions.RemoveEmptyEntries)) { }

    private PathParts(string[] names) => this.names = names;

    public IEnumerable<string> Names => names;

    public int Depth => names.Length;

    public PathParts Take(int depth) => new([.. names.Take(depth)]);

    /// <summary>The way here from a folder, with ".." for each step up. It is empty for that folder itself.</summary>
    public string[] From(PathParts folder)
    {
        var shared = names.Zip(folder.names, Comparer.Equals).TakeWhile(isSame => isSame).Count();
        return [.. Enumerable.Repeat("..", folder.Depth - shared), .. names.Skip(shared)];
    }

    public bool IsAtOrUnder(PathParts folder) => From(folder).FirstOrDefault() != "..";
}
