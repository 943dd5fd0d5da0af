using System.Globalization;
using StyleReliability.Input;
using StyleReliability.Input.Files;
using StyleReliability.Input.History;
using StyleReliability.Metrics.Results;
using StyleReliability.Scanning.Measuring;
using StyleReliability.Scanning.Sources;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Scanning.Hotspots;

internal sealed record Hotspot(ScannedFile File, string RepositoryPath, FileActivity Activity)
{
    public double Risk { get; } = Activity.Risk(File.Measure.Halstead.Volume);

    /// <summary>The procedure that costs the most points, or else the hardest to follow.</summary>
    public ProcedureMeasure? Worst =>
        File
            .Measure.Procedures.Zip(File.Measure.ProcedureTallies())
            .OrderByDescending(pair => (pair.Second.Points, pair.First.Cognitive))
            .Select(pair => pair.First)
            .FirstOrDefault();
}

/// <summary>The share of later fixes that landed in the top tenth of files, ranked by risk and by size alone.</summary>
internal sealed record HotspotBacktest(DateOnly From, DateOnly To, int Files, int Fixes, double ByRisk, double BySize);

/// <summary>Ranks the files under a folder by where the next fixes will land.</summary>
internal sealed class RiskRanking(Git git, string folder, ScanOptions options)
{
    private const double MaxBacktestSpan = 3 * FileActivity.Year;

    public long TimeOf(string commit) =>
        long.Parse(git.Run("log", "-1", "--format=%ct", commit), CultureInfo.InvariantCulture);

    public List<ScannedFile> FilesAt(string commit) =>
        new CommitScanner(git, folder, [folder], options).At(commit).Files;

    public List<Hotspot> Rank(IEnumerable<ScannedFile> files, string commit)
    {
        var activity = FileActivity.Before(git, commit, TimeOf(commit));
        return
        [
            .. from file in files
            let path = Paths.Relative(git.Folder, file.FullPath)
            let spot = new Hotspot(file, path, activity.GetValueOrDefault(path) ?? new())
            orderby spot.Risk descending
            select spot,
        ];
    }

    /// <summary>
    /// Ranks the files as they were three years before a commit, or halfway through a shorter history.
    /// </summary>
    public HotspotBacktest Backtest(string last)
    {
        var line = git.Run("log", "--first-parent", "--format=%ct %H", last)
            .Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(text =>
                (Time: long.Parse(text.Split(' ')[0], CultureInfo.InvariantCulture), Commit: text.Split(' ')[1])
            )
            .ToList();
        var cut = line[0].Time - Math.Min(MaxBacktestSpan, (line[0].Time - line[^1].Time) / 2.0);
        var start = line.Skip(1).FirstOrDefault(point => point.Time <= cut, line[^1]);
        var ranked = Rank(FilesAt(start.Commit), start.Commit);
        var later = FileActivity.After(git, start.Commit, last);
        int Fixes(IEnumerable<Hotspot> spots) =>
            spots.Sum(spot => later.GetValueOrDefault(spot.RepositoryPath)?.Fixes ?? 0);
        var total = Fixes(ranked);
        var tenth = (int)Math.Ceiling(ranked.Count / 10.0);
        if (total == 0)
        {
            throw new InputException(
                $"no fix has touched these files since {Day(Commit.DayOf(start.Time))}, so there is nothing to backtest; "
                    + "leave it out",
                folder
            );
        }

        var bySize = ranked.OrderByDescending(spot => spot.File.Measure.Halstead.Volume).Take(tenth);
        return new(
            Commit.DayOf(start.Time),
            Commit.DayOf(line[0].Time),
            ranked.Count,
            total,
            (double)Fixes(ranked.Take(tenth)) / total,
            (double)Fixes(bySize) / total
        );
    }
}
