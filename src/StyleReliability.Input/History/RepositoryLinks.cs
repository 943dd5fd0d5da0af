using StyleReliability.Input.Files;

namespace StyleReliability.Input.History;

/// <summary>The web addresses of a clone's files, at the commit that is checked out.</summary>
internal sealed class RepositoryLinks(string root, RemoteSite site, string commit, HashSet<string> unchanged)
{
    /// <summary><see langword="null"/> with no repository, no commit, or no remote whose pages we know.</summary>
    public static RepositoryLinks? Find(string folder)
    {
        if (Paths.FindRepositoryRoot(Paths.ResolveLinks(folder)) is not { } root)
            return null;

        var git = new Git(root);
        if (FindSite(git) is not { } site || git.TryRun("rev-parse", "--verify", "HEAD")?.Trim() is not { } commit)
            return null;

        var committed = git.TryRun("ls-tree", "-r", "-z", "--name-only", commit);
        var changed = git.TryRun("diff", "-z", "--name-only", "--no-renames", commit, "--");
        return committed is null || changed is null
            ? null
            : new(root, site, commit, [.. committed.Split('\0').Except(changed.Split('\0'))]);
    }

    /// <summary>
    /// As <see cref="RemoteSite.AddressOf"/> gives it. A file that differs from the commit has none, since its lines
    /// would be other ones there.
    /// </summary>
    public string? AddressOf(string fullPath)
    {
        var path = Paths.Relative(root, Paths.ResolveLinks(fullPath));
        return unchanged.Contains(path) ? site.AddressOf(commit, path) : null;
    }

    // With no name, git gives the remote that the branch follows, or else origin. It asks no server.
    private static RemoteSite? FindSite(Git git)
    {
        var names = (git.TryRun("remote") ?? "").Split('\n', StringSplitOptions.RemoveEmptyEntries);
        return names
            .Select(name => git.TryRun("config", "--get", $"remote.{name}.url"))
            .Prepend(git.TryRun("ls-remote", "--get-url"))
            .Select(remote => RemoteSite.Parse(remote ?? ""))
            .FirstOrDefault(found => found is not null);
    }
}
