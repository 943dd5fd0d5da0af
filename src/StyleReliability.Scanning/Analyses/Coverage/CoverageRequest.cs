using StyleReliability.Input;
using StyleReliability.Input.Files;
using StyleReliability.Scanning.Analyses.Coverage.Reading;

namespace StyleReliability.Scanning.Analyses.Coverage;

/// <summary>A least coverage, and how the code stands to it.</summary>
/// <param name="Doubt">Why the figure cannot be trusted, which misses the target too.</param>
internal sealed record CoverageTarget(string Option, string Name, double Minimum, Ratio Actual, string? Doubt)
{
    public bool IsMet => Doubt is null && !(Actual.Percent < Minimum);
}

/// <summary>The reports to read, and the least that they must show.</summary>
internal sealed record CoverageRequest(
    IReadOnlyList<string> Reports,
    double? MinLines = null,
    double? MinBranches = null
)
{
    public static CoverageRequest None { get; } = new([]);

    public bool IsOn => Reports.Count > 0;

    public CoverageRequest FilledFrom(SettingsFile? file) =>
        file is null
            ? this
            : new(
                IsOn ? Reports : file.PathsOf("coverage"),
                MinLines ?? file.Value("minCoverage")?.Number(0, 100),
                MinBranches ?? file.Value("minBranchCoverage")?.Number(0, 100)
            );

    public CoverageRequest Checked() =>
        IsOn || (MinLines ?? MinBranches) is null
            ? this
            : throw new InputException("a least coverage needs a report; add --coverage PATH");

    public IEnumerable<CoverageTarget> TargetsOf(TestCoverage coverage)
    {
        var stale = coverage.Stale.Count > 0 ? "the coverage report is stale" : null;
        if (MinLines is { } lines)
            yield return new("--min-coverage", "line coverage", lines, coverage.Lines, stale);

        if (MinBranches is { } branches)
            yield return new(
                "--min-branch-coverage",
                "branch coverage",
                branches,
                coverage.Branches,
                coverage.HasBranches ? stale : "the coverage report records no branches"
            );
    }
}
