using StyleReliability.Input;
using StyleReliability.Input.Files;
using StyleReliability.Input.History;
using StyleReliability.Scanning.Measuring;

namespace StyleReliability.Scanning.Changes;

/// <summary>Finds what has changed since a baseline was written, where no commit to compare with is named.</summary>
internal static class RecentChanges
{
    /// <summary>
    /// The lines of some files that differ from the commit that last changed the baseline. There are none outside a
    /// repository, or in a clone without history.
    /// </summary>
    public static ChangedLines Since(string baseline, List<ScannedFile> files)
    {
        var path = Paths.Full(baseline);
        if (Paths.FindRepositoryRoot(files[0].FullPath) is not { } folder)
            return new([]);

        // Where a copy is reported changes no verdict, so nothing that git lacks is an error here.
        try
        {
            var git = new Git(folder);
            git.PartialClone?.FetchTrees("HEAD");
            var written = git.TryRun("log", "-1", "--format=%H", "--", path)?.Trim();
            var commit = written is [_, ..] ? written : git.Commit("HEAD");
            var versions = new BaseRevisionFiles(git, commit).Read(files, notes: []);
            return new(versions.ToDictionary(version => version.File.Path, version => version.Content));
        }
        catch (InputException)
        {
            return new([]);
        }
    }
}
