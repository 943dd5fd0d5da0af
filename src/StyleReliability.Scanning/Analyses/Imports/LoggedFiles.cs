using StyleReliability.Input.Files;
using StyleReliability.Scanning.Measuring;

namespace StyleReliability.Scanning.Analyses.Imports;

/// <summary>Finds the scanned file that a path in a SARIF log means.</summary>
internal sealed class LoggedFiles
{
    private readonly ILookup<string, ScannedFile> byPath;
    private readonly ILookup<string, ScannedFile> byFullPath;
    private readonly ILookup<string, ScannedFile> byRepositoryPath;

    public LoggedFiles(Scan scan)
    {
        var top = scan.RepositoryRoot;
        byPath = scan.Files.ToLookup(file => file.Path);
        byFullPath = scan.Files.ToLookup(file => file.FullPath.Replace('\\', '/'));
        byRepositoryPath = scan.Files.ToLookup(file => Paths.Relative(top, file.FullPath));
    }

    public ScannedFile? Find(string path)
    {
        // A log from another machine has other folders above the repository.
        var isOfThisMachine = Path.IsPathRooted(path) && File.Exists(path);
        var endingAlike = isOfThisMachine ? [] : EndingsOf(path).SelectMany(ending => byRepositoryPath[ending]);
        return byPath[path].Concat(byFullPath[path]).Concat(endingAlike).MaxBy(file => file.Path.Length);
    }

    private static IEnumerable<string> EndingsOf(string path) =>
        from start in Enumerable.Range(0, path.Length)
        where start == 0 || path[start - 1] == '/'
        select path[start..];
}
