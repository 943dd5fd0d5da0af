using StyleReliability.Input.Files;
using StyleReliability.Scanning.Measuring;

namespace StyleReliability.Scanning.Analyses.Coverage;

/// <summary>Tells whether a report's path, which ends as a scanned file's does, means another file of that name.</summary>
/// <param name="theirs">The parts of the report's path.</param>
/// <param name="shared">How many parts at the end of the two paths agree.</param>
internal sealed class Namesakes(string[] theirs, ScannedFile file, int shared)
{
    // What a deterministic build writes for the repository's root.
    private const string MappedRoot = "_";

    private readonly string? top = Paths.FindRepositoryRoot(Path.GetDirectoryName(file.FullPath)!);

    /// <param name="namesProject">Whether the parts that agree include the project's folder.</param>
    public bool MeansAnother(bool namesProject)
    {
        if (shared == theirs.Length)
            return false;

        // Outside a repository, a longer match may be just another copy of the same code.
        if (top is null)
            return !namesProject && file.Source.Project.Path is not null && FitsAnotherOnDisk();
        return FitsAnotherOnDisk() || (!namesProject && LiesElsewhereIn(top));
    }

    // The other file need not be scanned.
    private bool FitsAnotherOnDisk()
    {
        var others =
            from folder in Paths.SelfAndAncestors(Path.GetDirectoryName(file.FullPath)!)
            where top is null || Paths.IsUnder(folder, top)
            from start in Enumerable.Range(0, theirs.Length - shared)
            select Path.Join([folder, .. theirs[start..]]);
        return others.Any(other =>
            File.Exists(other) && Paths.ResolveLinks(other) != Paths.ResolveLinks(file.FullPath)
        );
    }

    // Such as src/Worker/Program.cs for src/Api/Program.cs, where Worker is not checked out.
    private bool LiesElsewhereIn(string repository)
    {
        var ours = Paths.Relative(repository, file.FullPath).Split('/');
        if (shared >= ours.Length)
            return false;
        if (theirs[0] == MappedRoot)
            return shared < theirs.Length - 1;

        var parent = shared + 2;
        return parent <= Math.Min(ours.Length, theirs.Length) && ours[^parent] == theirs[^parent];
    }
}
