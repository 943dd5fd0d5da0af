using StyleReliability.Input.Files;
using StyleReliability.Input.History;

namespace StyleReliability.Scanning.Trends;

/// <summary>Asks git which commits changed a file of the scanned folder.</summary>
internal sealed class FileCommits(Git git, string root)
{
    /// <summary>The one between two milestones that changed the most of its lines.</summary>
    public (string Hash, string? Subject)? FindLargest(string path, Milestone from, Milestone to)
    {
        // Each commit is a zero byte, its hash and subject, and a row of the lines that it added and removed.
        var log = git.Run(
            "log",
            "--no-merges",
            "--numstat",
            "--format=%x00%H %s",
            $"{from.Commit}..{to.Commit}",
            "--",
            $":(literal){Paths.Relative(git.Folder, Path.Combine(root, path))}"
        );
        var commits = log.Split('\0', StringSplitOptions.RemoveEmptyEntries).Select(commit => commit.Split('\n'));
        var header = commits.MaxBy(Churn)?[0].Split(' ', 2);
        return header is null ? null : (header[0], header.ElementAtOrDefault(1));
    }

    private static int Churn(string[] rows) =>
        rows.Skip(1)
            .SelectMany(row => row.Split('\t').Take(2))
            .Sum(count => int.TryParse(count, out var lines) ? lines : 0);
}
