using StyleReliability.Input;
using StyleReliability.Input.Files;
using StyleReliability.Input.History;
using StyleReliability.Scanning.Measuring;
using StyleReliability.Scanning.Sources;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Scanning.Changes;

/// <summary>What git says that a scan's changed files held at an earlier commit, in submodules too.</summary>
internal sealed class BaseRevisionFiles(Git top, string start)
{
    private readonly Dictionary<string, string?> starts = new() { [top.Folder] = start };

    /// <summary>The full path and the bytes of each file that is gone, and has no new name. <see cref="Read"/> finds them.</summary>
    public List<(string Path, byte[] Content)> Deleted { get; } = [];

    /// <summary>The changed files, each with its earlier bytes, which are none for a new one.</summary>
    public List<(ScannedFile File, byte[] Content)> Read(IEnumerable<ScannedFile> files, List<string> notes)
    {
        var changed = new List<(ScannedFile, byte[])>();
        var real = files.Select(file => (File: file, Path: Paths.ResolveLinks(file.FullPath)));
        foreach (var same in real.GroupBy(file => Paths.FindRepositoryRoot(Path.GetDirectoryName(file.Path)!)))
        {
            if (same.Key is { } folder && Paths.IsUnder(folder, top.Folder))
                changed.AddRange(
                    ReadFromRepository(
                        new(folder),
                        [.. same.Select(file => (file.File, Paths.Relative(folder, file.Path)))]
                    )
                );
            else
                notes.Add(
                    $"--since cannot compare {FirstFew([.. same.Select(file => file.File.Path)], 2)}, "
                        + "which git does not hold here"
                );
        }

        return [.. changed.OrderBy(file => file.Item1.Path, StringComparer.Ordinal)];
    }

    // git pairs a deleted file with a new one only once both are staged. The places of those that pair are returned.
    private static IReadOnlySet<int> PairRenames(List<(ScannedFile File, byte[] Content)> changed, List<byte[]> deleted)
    {
        var similar = new SimilarFiles(deleted);
        for (var i = 0; i < changed.Count && deleted.Count > 0; i++)
        {
            var (file, content) = changed[i];
            if (content.Length == 0 && similar.TakeOriginOf(File.ReadAllBytes(file.FullPath)) is { } origin)
                changed[i] = (file, deleted[origin]);
        }

        return similar.Taken;
    }

    // By today's path. A new file has none.
    private static Dictionary<string, string?> OldBlobsOfChanged(Git git, List<Change> changes)
    {
        var ignoresCase = git.TryRun("config", "--type=bool", "core.ignorecase")?.Trim() == "true";
        var oldBlobs = new Dictionary<string, string?>(
            ignoresCase ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal
        );

        // Where case is ignored, a file whose name changed only in case may be listed both as added and as deleted.
        foreach (var change in changes.OrderBy(change => change.OldBlob is null))
            oldBlobs.TryAdd(change.Path, change.OldBlob);
        foreach (var path in git.Run("ls-files", "-z", "--others", "--exclude-standard").Split('\0'))
            oldBlobs.TryAdd(path, null);

        return oldBlobs;
    }

    private static Func<string?, byte[]> ReadAll(Git git, List<string> ids)
    {
        var contents = ids.Zip(git.Read(ids)).ToDictionary();
        return id => id is null ? [] : contents[id] ?? [];
    }

    private List<(ScannedFile File, byte[] Content)> ReadFromRepository(
        Git git,
        List<(ScannedFile File, string Path)> files
    )
    {
        if (StartOf(git.Folder) is not { } commit)
            return files.ConvertAll(file => (file.File, Array.Empty<byte>()));

        var changes = Change.Parse(
            git.Run(["diff", .. Change.Format, "--no-ext-diff", "--find-renames", commit, "--"])
        );
        var oldBlobs = OldBlobsOfChanged(git, changes);
        var touched = files.FindAll(file => oldBlobs.ContainsKey(file.Path));
        var deleted = changes.FindAll(change => change.Status == "D" && Source.IsMeasured(change.Path));
        var ids = touched.Select(file => oldBlobs[file.Path]).Concat(deleted.Select(change => change.OldBlob));
        var contentOf = ReadAll(git, [.. ids.OfType<string>().Distinct()]);
        var changed = touched.ConvertAll(file => (file.File, contentOf(oldBlobs[file.Path])));
        var gone = deleted.ConvertAll(change => contentOf(change.OldBlob));
        var renamed = PairRenames(changed, gone);
        Deleted.AddRange(
            from i in Enumerable.Range(0, deleted.Count)
            where !renamed.Contains(i)
            select (Path.GetFullPath(deleted[i].Path, git.Folder), gone[i])
        );
        return changed;
    }

    /// <summary>The commit that a submodule was at; <see langword="null"/> for one that was not there.</summary>
    private string? StartOf(string folder)
    {
        if (starts.TryGetValue(folder, out var known))
            return known;

        var outer = Paths.FindRepositoryRoot(Path.GetDirectoryName(folder)!)!;
        var path = Paths.Relative(outer, folder);
        var entry = StartOf(outer) is { } commit ? new Git(outer).Run("ls-tree", "-z", commit, "--", path) : "";
        if (entry.Split(' ', '\t') is not [_, "commit", var pinned, ..])
            return starts[folder] = null;
        if (new Git(folder).TryRun("cat-file", "-e", pinned) is not null)
            return starts[folder] = pinned;
        throw new InputException(
            $"this submodule lacks its earlier commit; get it with 'git -C {path} fetch origin {pinned}'",
            path
        );
    }
}
