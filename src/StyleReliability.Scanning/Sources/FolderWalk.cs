using StyleReliability.Input.Files;
using StyleReliability.Input.History;
using StyleReliability.Metrics.Configuration;

namespace StyleReliability.Scanning.Sources;

/// <summary>
/// Lists the C# files under a folder, without build output and without what git ignores. What links lead to is counted
/// once.
/// </summary>
internal sealed class FolderWalk(Action<string, string> skip, Action<string> warn, ScanOptions options)
{
    private static readonly string[] ListIgnored =
    [
        "ls-files",
        "-z",
        "--others",
        "--ignored",
        "--exclude-standard",
        "--directory",
    ];
    private static readonly EnumerationOptions Everything = new() { AttributesToSkip = 0, IgnoreInaccessible = false };

    private readonly HashSet<string> ignored = [];
    private readonly HashSet<string> seen = [];
    private readonly Queue<string> links = [];
    private readonly List<string> files = [];

    public List<string> Files(string root)
    {
        var isAsked = Paths.FindRepositoryRoot(root) is not null && AskGit(root, []);
        Walk(root, Paths.ResolveLinks(root), isAsked);

        // Links come last, so that a file is known by its own path where it has one.
        while (links.TryDequeue(out var link))
            Follow(link);
        return files;
    }

    private void Follow(string link)
    {
        try
        {
            var real = Paths.ResolveLinks(link);
            if (Paths.IsUnder(Paths.ResolveLinks(Path.GetDirectoryName(link)!), real))
                skip(link, SkippedFile.LinkLoop);
            else if (Directory.Exists(real))
                Walk(link, real, isAsked: true);
            else if (IsWanted(link) && seen.Add(real))
                files.Add(link);
        }
        catch (IOException)
        {
            skip(link, SkippedFile.LinkLoop);
        }
    }

    private void Walk(string folder, string real, bool isAsked)
    {
        if (!seen.Add(real))
            return;
        var entries = Entries(folder);
        if (entries.Exists(entry => entry.Name == ".git") && (seen.Count > 1 || !isAsked))
            isAsked = AskGit(folder, []);
        if (!isAsked && entries.Exists(entry => entry.Name == ".gitignore"))
            isAsked = AskGitOutsideRepository(folder);
        foreach (var entry in entries.Where(entry => !IsBuildOutput(entry) && !ignored.Contains(entry.FullName)))
        {
            if (entry.Attributes.HasFlag(FileAttributes.ReparsePoint) && entry.LinkTarget is not null)
                links.Enqueue(entry.FullName);
            else if (entry is DirectoryInfo)
                Walk(entry.FullName, Path.Combine(real, entry.Name), isAsked);
            else if (IsWanted(entry.Name) && seen.Add(Path.Combine(real, entry.Name)))
                files.Add(entry.FullName);
        }
    }

    private bool IsWanted(string path) =>
        options.Sees(Capability.RazorFiles) ? Source.IsMeasured(path) : Paths.HasExtension(path, ".cs");

    private bool IsBuildOutput(FileSystemInfo entry) =>
        entry.Name == ".git"
        || (
            BuildFolders.IsBinOrObj(entry.Name)
            && (!options.Sees(Capability.SourceFoldersNamedAsOutput) || BuildFolders.IsBuildOutput(entry.FullName))
        );

    private List<FileSystemInfo> Entries(string folder)
    {
        try
        {
            return
            [
                .. new DirectoryInfo(folder)
                    .EnumerateFileSystemInfos("*", Everything)
                    .OrderBy(entry => entry.Name, StringComparer.Ordinal),
            ];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            skip(folder, "unreadable");
            return [];
        }
    }

    // A folder that is itself ignored was named on purpose, and is scanned.
    private bool AskGit(string folder, string[] repository)
    {
        if (new Git(folder).TryRun([.. repository, .. ListIgnored], out var complaint) is not { } list)
        {
            warn($"git failed ({complaint}), so the files that were scanned may not be those that it tracks");
            return false;
        }
        var paths = list.Split('\0', StringSplitOptions.RemoveEmptyEntries);
        if (!paths.Contains("./"))
            ignored.UnionWith(paths.Select(path => Paths.Full(Path.Combine(folder, path))));
        return true;
    }

    private bool AskGitOutsideRepository(string folder)
    {
        try
        {
            AskGitWithEmptyRepository(folder);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            warn(
                $"the temporary folder {Path.GetTempPath()} cannot be written, so .gitignore was not read, "
                    + "and the files that it names were scanned too"
            );
        }

        return true;
    }

    // An unpacked archive has its .gitignore but no repository, so git is lent an empty one.
    private void AskGitWithEmptyRepository(string folder)
    {
        var lent = Directory.CreateTempSubdirectory("stylerel");
        try
        {
            lent.CreateSubdirectory("objects");
            lent.CreateSubdirectory("refs");
            File.WriteAllText(Path.Combine(lent.FullName, "HEAD"), "ref: refs/heads/main\n");
            AskGit(folder, [$"--git-dir={lent.FullName}", "--work-tree=."]);
        }
        finally
        {
            lent.Delete(recursive: true);
        }
    }
}
