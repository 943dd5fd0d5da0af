using StyleReliability.Input.Files;
using StyleReliability.Input.History;
using StyleReliability.Metrics.Configuration;
using StyleReliability.Scanning.Measuring;

namespace StyleReliability.Scanning.Trends;

/// <summary>The code at one milestone.</summary>
internal sealed class TrendPoint(Milestone milestone, Scan scan)
{
    public Milestone Milestone => milestone;

    public Totals Totals { get; } = new(scan.Files);

    public Totals Product { get; } = new(scan.Files.Where(file => !file.IsTest));

    public Totals Tests { get; } = new(scan.Files.Where(file => file.IsTest));

    public int Findings { get; } = scan.Findings.Count();

    /// <summary>The findings that are warnings or errors.</summary>
    public int Warnings { get; } = scan.Findings.Count(item => item.Finding.Severity >= Severity.Warning);

    public Dictionary<string, decimal> PointsByFile { get; } =
        scan.Files.ToDictionary(file => file.Path, file => file.Measure.Tally().Points);

    public int Unmeasured { get; } = scan.Skipped.Count(file => file.IsFault);
}

/// <summary>A file whose points changed, and the commit that changed the most of its lines.</summary>
internal sealed record ScoreChangeCause(string Path, decimal Points, string? Commit, string? Subject);

/// <summary>A step in the overall score.</summary>
internal sealed record ScoreChange(TrendPoint From, TrendPoint To)
{
    private const int NamedFiles = 3;

    public double Change => To.Totals.Tally.Score(null) - From.Totals.Tally.Score(null);

    public int Growth => To.Totals.Tally.Statements - From.Totals.Tally.Statements;

    public IReadOnlyList<ScoreChangeCause> Causes { get; init; } = [];

    /// <summary>With the files that pulled the score the way that it went.</summary>
    public ScoreChange WithCauses(Git git, string root)
    {
        var paths = From.PointsByFile.Keys.Union(To.PointsByFile.Keys);

        // A file that only moved to another folder has gained nothing.
        var files = paths.GroupBy(path =>
            From.PointsByFile.ContainsKey(path) && To.PointsByFile.ContainsKey(path)
                ? "/" + path
                : System.IO.Path.GetFileName(path)
        );
        var changes = files.Select(same =>
            (
                Path: same.Last(),
                Points: same.Sum(path =>
                    To.PointsByFile.GetValueOrDefault(path) - From.PointsByFile.GetValueOrDefault(path)
                )
            )
        );
        var largest = changes
            .Where(file => Math.Sign(file.Points) == -Math.Sign(Change))
            .OrderByDescending(file => Math.Abs(file.Points))
            .Take(NamedFiles);
        return this with { Causes = [.. largest.Select(file => CauseOf(file.Path, file.Points, git, root))] };
    }

    // Each commit is a zero byte, its hash and subject, and a row of the lines that it added and removed.
    private ScoreChangeCause CauseOf(string path, decimal points, Git git, string root)
    {
        var inRepository = Paths.Relative(git.Folder, Path.Combine(root, path));
        var log = git.Run(
            "log",
            "--no-merges",
            "--numstat",
            "--format=%x00%H %s",
            $"{From.Milestone.Commit}..{To.Milestone.Commit}",
            "--",
            $":(literal){inRepository}"
        );
        static int Churn(string[] rows) =>
            rows.Skip(1)
                .SelectMany(row => row.Split('\t').Take(2))
                .Sum(count => int.TryParse(count, out var lines) ? lines : 0);

        var largest = log.Split('\0', StringSplitOptions.RemoveEmptyEntries)
            .Select(commit => commit.Split('\n'))
            .MaxBy(Churn)
            ?[0].Split(' ', 2);
        return new(path, points, largest?[0], largest?.ElementAtOrDefault(1));
    }
}
