using StyleReliability.Input.History;

namespace StyleReliability.Scanning.Hotspots;

/// <summary>How often a file was changed and fixed in two years, and the weight of its commits over five.</summary>
internal sealed record FileActivity(int Changes = 0, int Fixes = 0, double Weight = 0)
{
    public const double Year = 365.25 * 24 * 3600;

    private const double Counted = 2 * Year;
    private const double Weighed = 5 * Year;
    private const int MaxFilesInCommit = 30;
    private const double Untouched = 2;
    private const double FixWeight = 2;

    /// <summary>
    /// √(Halstead volume) × (2 + changes + 2 × fixes). A commit's weight halves each year, and is divided by the root
    /// of its files.
    /// </summary>
    public double Risk(double volume) => Math.Sqrt(volume) * (Untouched + Weight);

    /// <summary>The C# files' activity up to a commit, under the names that they have there.</summary>
    public static Dictionary<string, FileActivity> Before(Git git, string commit, long time) =>
        Gather(Log(git, $"--max-age={Math.Max(0, time - (long)Weighed)}", commit), time, backward: true);

    /// <summary>Their activity after a commit, under the names that they had there.</summary>
    public static Dictionary<string, FileActivity> After(Git git, string commit, string last) =>
        Gather(Enumerable.Reverse(Log(git, $"{commit}..{last}")), 0, backward: false);

    private static List<Commit> Log(Git git, params string[] range) =>
        new ChangeLog(git, range, ["*.cs", "*.razor", "*.cshtml"]).Read("--full-history");

    // The walk comes from the near name of a renamed file and goes on under the far one. The near name then belongs to
    // no file of ours.
    private static string? Follow(Change change, Dictionary<string, string?> names, bool backward)
    {
        var (near, far) = backward
            ? (change.Path, change.OldPath ?? change.Path)
            : (change.OldPath ?? change.Path, change.Path);
        var name = names.GetValueOrDefault(near, near);
        if (far != near)
        {
            names[near] = null;
            names[far] = name;
        }
        return name;
    }

    private static Dictionary<string, FileActivity> Gather(IEnumerable<Commit> commits, long now, bool backward)
    {
        var activity = new Dictionary<string, FileActivity>();
        var names = new Dictionary<string, string?>();
        foreach (var commit in commits)
        {
            var weight =
                Math.Pow(2, -Math.Max(0, now - commit.Time) / Year)
                * (commit.IsFix ? 1 + FixWeight : 1)
                / Math.Sqrt(commit.Changes.Count);
            var changes = now - commit.Time > Counted ? 0 : 1;
            var fixes = commit.IsFix ? changes : 0;
            var edited = commit
                .Changes.Select(change => (Name: Follow(change, names, backward), change.Status))
                .Where(file => file.Status is not ("R100" or "D"))
                .ToList();
            foreach (
                var name in edited
                    .Select(file => file.Name)
                    .OfType<string>()
                    .Where(_ => commit.Changes.Count <= MaxFilesInCommit)
            )
            {
                var before = activity.GetValueOrDefault(name) ?? new();
                activity[name] = new(before.Changes + changes, before.Fixes + fixes, before.Weight + weight);
            }
        }

        return activity;
    }
}
