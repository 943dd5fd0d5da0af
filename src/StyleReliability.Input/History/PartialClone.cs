using System.Text.RegularExpressions;

namespace StyleReliability.Input.History;

/// <summary>
/// Fetches at once what a blobless or treeless clone lacks. Left to itself, git makes a connection for each object that
/// it misses. It still does so for any that could not be fetched here, and then says what is wrong.
/// </summary>
internal sealed partial class PartialClone(Git git, string remote)
{
    // As git asks for a missing object. A tree comes with the trees below it.
    private static readonly string[] FetchCommand =
    [
        "-c",
        "fetch.negotiationAlgorithm=noop",
        "-c",
        "maintenance.auto=false",
        "fetch",
        "--no-tags",
        "--no-write-fetch-head",
        "--recurse-submodules=no",
        "--filter=blob:none",
        "--stdin",
        "--",
    ];

    // With --missing, git fetches nothing while it looks.
    private static readonly string[] ListObjects =
    [
        "rev-list",
        "--objects",
        "--no-walk",
        "--missing=print",
        "--ignore-missing",
        "--stdin",
    ];

    /// <summary><see langword="null"/> for a whole clone, and where the user has forbidden git to fetch.</summary>
    public static PartialClone? Find(Git git)
    {
        if (Environment.GetEnvironmentVariable("GIT_NO_LAZY_FETCH") is "1" or "true")
            return null;

        var settings = git.TryRun("config", "--get-regexp", @"^(remote\..*\.promisor|extensions\.partialclone)$");
        return Promisor().Match(settings ?? "") is { Success: true } found
            ? new(git, found.Groups["name"].Value)
            : null;
    }

    /// <summary>The trees of the commits that these arguments of <c>git rev-list</c> name, and of their parents.</summary>
    public void FetchTrees(params string[] revisions)
    {
        var commits = git.Run(["rev-list", "--parents", .. revisions, "--"])
            .Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries);
        var listed = git.TryRunOn(commits.Distinct(), [.. ListObjects, "--filter=blob:none", "--quiet"]);
        Fetch([.. from row in listed where row.StartsWith('?') select row[1..]]);
    }

    public void FetchBlobs(IEnumerable<string?> ids)
    {
        var wanted = ids.OfType<string>().ToHashSet();
        var present = git.TryRunOn(wanted, ListObjects).Select(row => row.Split(' ')[0]);
        Fetch([.. wanted.Except(present)]);
    }

    [GeneratedRegex(
        @"^(remote\.(?<name>.+)\.promisor true|extensions\.partialclone (?<name>.+))$",
        RegexOptions.Multiline
    )]
    private static partial Regex Promisor();

    private void Fetch(List<string> ids) => git.TryRunOn(ids, [.. FetchCommand, remote]);
}
