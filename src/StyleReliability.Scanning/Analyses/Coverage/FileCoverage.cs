using StyleReliability.Metrics.Razor;
using StyleReliability.Metrics.Results;
using StyleReliability.Scanning.Analyses.Coverage.Reading;
using StyleReliability.Scanning.Measuring;
using StyleReliability.Scanning.Measuring.Summaries;

namespace StyleReliability.Scanning.Analyses.Coverage;

/// <summary>C0, C1 and C2 of one procedure.</summary>
internal sealed record ProcedureCoverage(
    ScannedFile File,
    ProcedureMeasure Procedure,
    Ratio Lines,
    Ratio Branches,
    PathCount Paths
)
{
    public List<int> UntestedLines { get; init; } = [];

    /// <summary>The lines that ran, but not in all their branches.</summary>
    public List<int> PartlyTestedLines { get; init; } = [];

    /// <summary>After Savoia and Evans (2007).</summary>
    public double Crap =>
        Math.Pow(Procedure.Cyclomatic, 2) * Math.Pow(1 - (Lines.Percent ?? 0) / 100, 3) + Procedure.Cyclomatic;

    public bool IsFull => Lines.IsFull && Branches.IsFull;

    /// <summary>Reports do not record paths, so this holds only where it follows from the branches.</summary>
    public bool MeetsAllPaths =>
        IsFull && Paths.FollowFromBranches && (Paths.Count == 1 || Branches.Total >= Paths.Count);
}

/// <summary>The reports laid over one file.</summary>
internal sealed class FileCoverage
{
    // A compiler puts code on a few lines that syntax does not explain, but not on so many.
    private const double StrayShare = 0.1;

    private readonly Dictionary<int, bool> lines;
    private readonly Dictionary<int, Ratio> branches;
    private readonly Dictionary<int, ProcedureCoverage> procedures = [];

    public FileCoverage(ScannedFile file, Hits hits, HashSet<int> excluded)
    {
        File = file;
        var code = file.CodeLines!;
        lines = hits
            .Lines.Where(pair => !excluded.Contains(pair.Key) && !code.Unreachable.Contains(pair.Key))
            .ToDictionary();
        branches = hits.BranchesByLine()
            .Where(pair => !excluded.Contains(pair.Key) && !code.WithCompilerBranches.Contains(pair.Key))
            .ToDictionary();
        IsLowerBound = hits.IsLowerBound;
        var strays = RazorFile.IsRazor(file.Path) ? 0 : hits.Lines.Keys.Count(line => !code.Plausible.Contains(line));
        IsStale = hits.Lines.Keys.Any(line => line > file.Measure.Lines) || strays > StrayShare * hits.Lines.Count;
        Lines = LinesAmong(_ => true);
        Branches = BranchesAmong(_ => true);
        Distribute(code);
    }

    public ScannedFile File { get; }

    public Ratio Lines { get; }

    public Ratio Branches { get; }

    public bool IsLowerBound { get; }

    /// <summary>Whether the report's lines do not fit the source.</summary>
    public bool IsStale { get; }

    public IEnumerable<ProcedureCoverage> Procedures => procedures.Values;

    public ProcedureCoverage? Find(ProcedureMeasure procedure) =>
        procedures.GetValueOrDefault(procedure.NameSpan.Start);

    public Ratio LinesAmong(Func<int, bool> counts) =>
        Ratio.Sum(lines.Where(pair => counts(pair.Key)).Select(pair => Ratio.Single(pair.Value)));

    public Ratio BranchesAmong(Func<int, bool> counts) =>
        Ratio.Sum(branches.Where(pair => counts(pair.Key)).Select(pair => pair.Value));

    // A line belongs to the innermost procedure, which is the last to start.
    private void Distribute(CodeLines code)
    {
        var owners = new ProcedureMeasure?[File.Measure.Lines + 2];
        foreach (
            var procedure in File
                .Measure.Procedures.OrderBy(one => one.Line)
                .ThenByDescending(one => one.Lines)
                .Where(one => one.LastLine < owners.Length)
        )
            Array.Fill(owners, procedure, procedure.Line, Math.Max(0, procedure.Lines));

        var owned = lines
            .Keys.Order()
            .Where(line => owners.ElementAtOrDefault(line) is not null)
            .GroupBy(line => owners[line]!);
        foreach (var own in owned)
        {
            var name = own.Key.NameSpan.Start;
            procedures[name] = new(
                File,
                own.Key,
                Ratio.Sum(own.Select(line => Ratio.Single(lines[line]))),
                Ratio.Sum(own.Select(branches.GetValueOrDefault)),
                code.Paths.GetValueOrDefault(name)
            )
            {
                UntestedLines = [.. own.Where(line => !lines[line])],
                PartlyTestedLines = [.. own.Where(line => lines[line] && !branches.GetValueOrDefault(line).IsFull)],
            };
        }
    }
}
