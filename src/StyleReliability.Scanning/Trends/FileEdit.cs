using StyleReliability.Input.History;

namespace StyleReliability.Scanning.Trends;

/// <summary>A file's path, and the id of its content.</summary>
internal sealed record FileVersion(string Path, string Blob);

/// <summary>What one commit did to one file. A new file has no version before, and a deleted one none after.</summary>
/// <param name="Lines">Those that were added and removed.</param>
internal sealed record FileEdit(FileVersion? Before, FileVersion? After, int Lines)
{
    public bool Renames => Before is not null && After is not null && Before.Path != After.Path;

    public bool KeepsContent => Before?.Blob == After?.Blob;

    /// <summary>
    /// The changes of one commit, with each earlier version given to one file. git leaves a small file in its place
    /// when another has taken its name, as in a swap, and lists a rewritten file's earlier version twice.
    /// </summary>
    public static List<FileEdit> From(IEnumerable<Change> changes)
    {
        var listed = changes.Select(From).OrderByDescending(edit => (edit.KeepsContent, edit.Renames)).ToList();
        var unclaimed = listed.Select(edit => edit.Before).OfType<FileVersion>().ToHashSet();
        var moved = listed.FindAll(edit => edit.KeepsContent && unclaimed.Remove(edit.Before!));
        var byContent = unclaimed
            .GroupBy(version => version.Blob)
            .ToDictionary(same => same.Key, same => new Queue<FileVersion>(same));
        var edited = new List<FileEdit>();
        foreach (var edit in listed.Except(moved).Where(edit => edit.After is not null))
        {
            if (byContent.TryGetValue(edit.After!.Blob, out var same) && same.TryDequeue(out var origin))
                moved.Add(new(origin, edit.After, Lines: 0));
            else
                edited.Add(edit);
        }

        unclaimed.ExceptWith(moved.Select(edit => edit.Before!));
        edited = edited.ConvertAll(edit =>
            edit.Before is { } before && unclaimed.Remove(before) ? edit : edit with { Before = null }
        );
        var deleted = listed.Where(edit => edit.Before is { } before && unclaimed.Remove(before));
        return [.. moved, .. edited, .. deleted.Select(edit => edit with { After = null })];
    }

    private static FileEdit From(Change change) =>
        new(
            change.OldBlob is null ? null : new(change.OldPath ?? change.Path, change.OldBlob),
            change.Blob is null ? null : new(change.Path, change.Blob),
            change.Lines
        );
}
