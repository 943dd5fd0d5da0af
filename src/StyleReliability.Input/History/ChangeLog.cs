namespace StyleReliability.Input.History;

/// <summary>The commits of some revisions with the files that each changed, among those that some pathspecs match.</summary>
/// <param name="revisions">Arguments that <c>git log</c> and <c>git rev-list</c> both take.</param>
internal sealed class ChangeLog(Git git, string[] revisions, string[] pathspecs)
{
    /// <summary>Newest first. Renames are found.</summary>
    public List<Commit> Read(params string[] options)
    {
        git.PartialClone?.FetchBlobs(WithoutRenames(options).SelectMany(PossiblyRenamed));
        return WithRenames(options);
    }

    /// <summary>The same with the changed lines counted. A file may also be renamed to a name that was in use.</summary>
    public List<Commit> ReadWithLines(params string[] options)
    {
        git.PartialClone?.FetchBlobs(
            WithoutRenames(options)
                .SelectMany(commit => commit.Changes)
                .SelectMany(change => new[] { change.OldBlob, change.Blob })
        );
        return WithRenames(["--break-rewrites", "--numstat", "--no-textconv", .. options]);
    }

    // git reads the files that a commit adds and deletes, unless it pairs them by their ids.
    private static IEnumerable<string?> PossiblyRenamed(Commit commit)
    {
        var added = commit.Changes.Where(change => change.Status == "A").Select(change => change.Blob).ToList();
        var deleted = commit.Changes.Where(change => change.Status == "D").Select(change => change.OldBlob).ToList();
        var paired = added.Intersect(deleted).Where(OnceIn(added)).Where(OnceIn(deleted));
        return added.Count > 0 && deleted.Count > 0 ? added.Concat(deleted).Except(paired) : [];
    }

    private static Func<string?, bool> OnceIn(List<string?> ids)
    {
        var same = ids.ToLookup(id => id);
        return id => same[id].Count() == 1;
    }

    // This needs the trees, and no file.
    private List<Commit> WithoutRenames(string[] options)
    {
        git.PartialClone?.FetchTrees(revisions);
        return Log(["--no-renames", .. options]);
    }

    private List<Commit> WithRenames(string[] options) =>
        Log(["--find-renames", MassRenames.Option, .. options])
            .ConvertAll(commit => commit with { Changes = MassRenames.AddTo(commit.Changes, git) });

    private List<Commit> Log(string[] options) =>
        Commit.Log(git, [.. Change.Format, .. options, .. revisions, "--", .. pathspecs]);
}
