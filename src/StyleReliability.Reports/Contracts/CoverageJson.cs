using System.Text.Json.Serialization;
using StyleReliability.Scanning.Analyses.Coverage;
using StyleReliability.Scanning.Analyses.Coverage.Reading;
using StyleReliability.Scanning.Measuring.Summaries;

namespace StyleReliability.Reports.Contracts;

internal sealed record CoverageJson(
    RatioJson Lines,
    RatioJson Branches,
    bool BranchesAreLowerBound,
    IEnumerable<string> NotMeasured,
    IEnumerable<string> Stale,
    IEnumerable<TestNextJson> TestNext
)
{
    public static CoverageJson From(TestCoverage coverage) =>
        new(
            RatioJson.From(coverage.Lines),
            RatioJson.From(coverage.Branches),
            coverage.IsLowerBound,
            coverage.NotMeasured,
            coverage.Stale,
            coverage.TestNext.Select(TestNextJson.From)
        );
}

internal sealed record RatioJson(int Covered, int Total, double? Percent)
{
    public static RatioJson From(Ratio ratio) => new(ratio.Covered, ratio.Total, ratio.Percent);
}

/// <summary>The coverage of a file or a project.</summary>
internal sealed record CoveredJson(RatioJson Lines, RatioJson Branches)
{
    public static CoveredJson? From((Ratio Lines, Ratio Branches)? covered) =>
        covered is var (lines, branches) ? new(RatioJson.From(lines), RatioJson.From(branches)) : null;
}

internal sealed record ProcedureCoverageJson(RatioJson Lines, RatioJson Branches, PathsJson Paths, double Crap)
{
    public static ProcedureCoverageJson From(ProcedureCoverage coverage) =>
        new(
            RatioJson.From(coverage.Lines),
            RatioJson.From(coverage.Branches),
            new(coverage.Paths.Count, Saturated: coverage.Paths.Count == PathCount.Limit, coverage.MeetsAllPaths),
            coverage.Crap
        );
}

internal sealed record PathsJson(int Count, bool Saturated, bool Met);

internal sealed record TestNextJson(
    string Name,
    string Path,
    int Line,
    int Cyclomatic,
    IEnumerable<int> UntestedLines,
    IEnumerable<int> PartlyTestedLines,
    RatioJson Lines,
    RatioJson Branches,
    PathsJson Paths,
    double Crap
)
{
    /// <summary>Only hotspots have it: CRAP times the risk of the file.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public double? Worth { get; init; }

    public static TestNextJson From(ProcedureCoverage coverage)
    {
        var (lines, branches, paths, crap) = ProcedureCoverageJson.From(coverage);
        var procedure = coverage.Procedure;
        return new(
            procedure.Name,
            coverage.File.Path,
            procedure.Line,
            procedure.Cyclomatic,
            coverage.UntestedLines,
            coverage.PartlyTestedLines,
            lines,
            branches,
            paths,
            crap
        );
    }
}
