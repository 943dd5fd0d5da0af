using StyleReliability.Input.Files;

namespace StyleReliability.Scanning.Sources;

/// <summary>
/// Tells a build's <c>bin</c> and <c>obj</c> from source folders of those names, such as <c>Formats/Obj</c>.
/// </summary>
internal static class BuildFolders
{
    private static readonly string[] BuildArtifacts = ["project.assets.json", "Debug", "Release"];

    public static bool IsBinOrObj(string name) => name.ToLowerInvariant() is "bin" or "obj";

    /// <summary>A build writes them in lower case, and beside a project or outside all projects.</summary>
    public static bool IsBuildOutput(string folder)
    {
        if (BuildArtifacts.Any(mark => Path.Exists(Path.Combine(folder, mark))))
            return true;
        if (Path.GetFileName(folder) is not ("bin" or "obj"))
            return false;

        var parent = Path.GetDirectoryName(folder)!;
        var top = Paths.FindRepositoryRoot(parent);
        var above = Paths.SelfAndAncestors(parent).TakeWhile(at => top is null || Paths.IsUnder(at, top));
        return above.FirstOrDefault(HasProject) is not { } project || project == parent;
    }

    /// <summary>Whether a file, which may be gone by now, lies in build output below a folder.</summary>
    public static bool Contain(string file, string top) =>
        Paths
            .SelfAndAncestors(Path.GetDirectoryName(file)!)
            .TakeWhile(folder => folder.Length > top.Length)
            .Any(folder => IsBinOrObj(Path.GetFileName(folder)) && IsBuildOutput(folder));

    private static bool HasProject(string folder) =>
        Directory.Exists(folder) && Directory.EnumerateFiles(folder, "*.*proj", new EnumerationOptions()).Any();
}
