using StyleReliability.Input;
using StyleReliability.Input.Files;
using StyleReliability.Input.History;
using StyleReliability.Scanning.Sources;

namespace StyleReliability.Scanning.Measuring;

/// <summary>Scans commits without a checkout, by today's settings. Each version of a file is measured once.</summary>
internal sealed class CommitScanner(Git git, string root, IReadOnlyList<string> scopes, ScanOptions options)
{
    private const string LinkMode = "120000";

    private readonly Scanner scanner = new(root, options);
    private readonly FolderProjects projects = new(options.Symbols);

    private readonly Dictionary<Blob, object> measured = [];

    public int Versions => measured.Count;

    /// <summary>Has a partial clone fetch at once all that these commits need.</summary>
    public void Prefetch(List<string> commits)
    {
        git.PartialClone?.FetchTrees(["--no-walk", .. commits]);
        git.PartialClone?.FetchBlobs(commits.SelectMany(BlobsAt).Select(blob => blob.Id));
    }

    public Scan At(string commit)
    {
        var blobs = BlobsAt(commit);
        var unmeasured = blobs.FindAll(blob => !measured.ContainsKey(blob));
        var contents = git.Read(unmeasured.ConvertAll(blob => blob.Id));
        var sources = unmeasured
            .Zip(contents, (blob, content) => SourceOf(blob.Path, content ?? throw Missing(commit)))
            .ToList();
        foreach (var (blob, result) in unmeasured.Zip(DeepStack.Map(sources, scanner.Measure)))
            measured[blob] = WithoutContent(result);

        return scanner.Gather(blobs.ConvertAll(blob => measured[blob]), []);
    }

    /// <summary>A scan of one version of one file, whose path is from the scanned folder.</summary>
    public Scan MeasureAlone(string path, string id) =>
        scanner.Measure([SourceOf(Path.GetFullPath(path, root), git.Read([id])[0] ?? [])], []);

    private static InputException Missing(string commit) =>
        new($"this clone lacks files of the commit {commit}; fetch it without a filter");

    private static object WithoutContent(object result) =>
        result is ScannedFile file
            ? file with
            {
                Source = file.Source with { Content = [] },
            }
            : (SkippedFile)result with
            {
                Source = null,
            };

    private Source SourceOf(string path, byte[] content) =>
        new(path, projects.FindFor(path)) { Content = content, HasAllBranches = options.Symbols.Count == 0 };

    // A row is "mode type id", a tab and the path.
    private List<Blob> BlobsAt(string commit)
    {
        var blobs =
            from row in git.Run("ls-tree", "-r", "-z", commit).Split('\0', StringSplitOptions.RemoveEmptyEntries)
            let halves = row.Split('\t', 2)
            where Source.IsMeasured(halves[1])
            let fields = halves[0].Split(' ')
            let path = Paths.Full(Path.Combine(git.Folder, halves[1]))
            where
                fields[0] != LinkMode
                && fields[1] == "blob"
                && scopes.Any(scope => Paths.IsUnder(path, scope))
                && !BuildFolders.Contain(path, root)
            select new Blob(path, fields[2]);
        return [.. blobs];
    }

    private sealed record Blob(string Path, string Id);
}
