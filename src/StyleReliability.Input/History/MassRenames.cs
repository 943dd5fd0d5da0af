namespace StyleReliability.Input.History;

/// <summary>
/// git compares each deleted file with each added one, which takes too long for thousands. Past a limit, it is told to
/// pair only what has not changed, and the rest is paired here.
/// </summary>
internal static class MassRenames
{
    private const int MaxFilesForGit = 2000;

    /// <summary>Gives git the limit.</summary>
    public static string Option => $"-l{MaxFilesForGit}";

    /// <summary>The changes of one commit, with the renames that git gave up on.</summary>
    public static IReadOnlyList<Change> AddTo(IReadOnlyList<Change> changes, Git git)
    {
        var added = changes.Where(change => change.Status == "A").ToList();
        var deleted = changes.Where(change => change.Status == "D").ToList();
        if ((long)added.Count * deleted.Count <= MaxFilesForGit * MaxFilesForGit)
            return changes;

        var similar = new SimilarFiles(
            git.Read(deleted.ConvertAll(one => one.OldBlob!)).Select(content => content ?? [])
        );
        Change WithOrigin(Change change, byte[]? content) =>
            similar.TakeOriginOf(content ?? []) is { } origin
                ? change with
                {
                    Status = "R",
                    OldPath = deleted[origin].Path,
                    OldBlob = deleted[origin].OldBlob,
                }
                : change;
        var renamed = added.Zip(git.Read(added.ConvertAll(one => one.Blob!)), WithOrigin).ToList();
        var gone = deleted.Where((_, place) => !similar.Taken.Contains(place));
        return [.. changes.Where(change => change.Status is not ("A" or "D")), .. renamed, .. gone];
    }
}
