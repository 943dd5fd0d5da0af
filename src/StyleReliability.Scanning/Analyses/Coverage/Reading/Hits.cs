using System.Runtime.InteropServices;

namespace StyleReliability.Scanning.Analyses.Coverage.Reading;

internal enum CoverageFormat : byte
{
    Cobertura,
    OpenCover,
    Lcov,
    Coverlet,
}

/// <summary>A branch, or where a format only counts them, all those of one class on a line.</summary>
internal readonly record struct BranchKey(int Line, int Site, CoverageFormat Format);

/// <summary>What reports say of one source file. Saying the same again changes nothing.</summary>
internal sealed class Hits
{
    public Dictionary<int, bool> Lines { get; } = [];

    public Dictionary<BranchKey, Ratio> Branches { get; } = [];

    /// <summary>Whether two runs each took some of a line's branches, and the format does not say which.</summary>
    public bool IsLowerBound { get; private set; }

    public void AddLine(int line, bool isHit)
    {
        if (line > 0)
            CollectionsMarshal.GetValueRefOrAddDefault(Lines, line, out _) |= isHit;
    }

    public void AddBranches(BranchKey key, Ratio taken)
    {
        ref var known = ref CollectionsMarshal.GetValueRefOrAddDefault(Branches, key, out _);
        known = new(Math.Max(known.Covered, taken.Covered), Math.Max(known.Total, taken.Total));
    }

    /// <summary>Adds another run.</summary>
    public void Add(Hits other)
    {
        static bool IsPartial(Ratio taken) => taken.Covered > 0 && !taken.IsFull;
        foreach (var (line, isHit) in other.Lines)
            AddLine(line, isHit);

        foreach (var (key, taken) in other.Branches)
        {
            IsLowerBound |= IsPartial(taken) && IsPartial(Branches.GetValueOrDefault(key));
            AddBranches(key, taken);
        }
    }

    /// <summary>Formats number their branches differently, so each line goes by the one that saw most taken.</summary>
    public Dictionary<int, Ratio> BranchesByLine()
    {
        var sums = Branches.AggregateBy(
            pair => (pair.Key.Line, pair.Key.Format),
            default(Ratio),
            (sum, pair) => sum + pair.Value
        );
        return sums.AggregateBy(
                pair => pair.Key.Line,
                default(Ratio),
                (best, pair) => best.Percent >= pair.Value.Percent ? best : pair.Value
            )
            .ToDictionary();
    }
}

/// <summary>One report, by the paths that it gives.</summary>
internal sealed class CoverageReport(string name)
{
    public string Name => name;

    public Dictionary<string, Hits> Files { get; } = [];

    /// <summary>The folders that relative paths start from.</summary>
    public List<string> Roots { get; } = [];

    public Hits GetOrAdd(string path) => CollectionsMarshal.GetValueRefOrAddDefault(Files, path, out _) ??= new();
}
