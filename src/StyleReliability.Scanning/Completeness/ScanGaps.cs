using StyleReliability.Input.Files;
using StyleReliability.Input.History;
using StyleReliability.Scanning.Measuring;

namespace StyleReliability.Scanning.Completeness;

/// <summary>Gathers the code that any stage of a scan could not measure.</summary>
internal static class ScanGaps
{
    /// <summary>In all that was scanned.</summary>
    public static List<UnmeasuredCode> InWhole(ScanResult result) => Find(result, WholeOf(result));

    /// <summary>In what a gate judges, which under <c>--since</c> is the change.</summary>
    public static List<UnmeasuredCode> InJudged(ScanResult result)
    {
        var whole = WholeOf(result);
        var gaps = Find(result, whole);
        if (result.Change is not { } change)
            return gaps;

        var git = Git.Discover(whole.Root, "--since");
        if (gaps.Count > 0)
            gaps = gaps.FindAll(new ChangedPaths(git, change.Reference).Touch);
        var outside = whole
            .Files.Where(file => !Paths.IsUnder(Paths.ResolveLinks(file.FullPath), git.Folder))
            .GroupBy(file => file.Source.Project.Path);
        return [.. gaps, .. outside.SelectMany(files => Incomparable([.. files], whole, git))];
    }

    private static Scan WholeOf(ScanResult result) => result.Change is null ? result.Scan : result.CrossFile.Whole();

    private static List<UnmeasuredCode> Find(ScanResult result, Scan whole) =>
        [.. UnmeasuredCode.In(whole).Concat(result.CrossFile.Design?.Unbound ?? []).DistinctBy(code => code.FullPath)];

    private static IEnumerable<UnmeasuredCode> Incomparable(List<ScannedFile> files, Scan whole, Git git)
    {
        const string reason = "outside the repository, so --since cannot compare it";
        return files[0].Source.Project.Path is { } project && !Paths.IsUnder(Paths.ResolveLinks(project), git.Folder)
            ? UnmeasuredCode.InProject(files, whole, reason)
            : files.Select(file => new UnmeasuredCode(file.FullPath, reason));
    }
}
