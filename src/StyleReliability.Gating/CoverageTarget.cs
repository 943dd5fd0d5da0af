using StyleReliability.Scanning.Analyses.Coverage;
using StyleReliability.Scanning.Analyses.Coverage.Reading;

namespace StyleReliability.Gating;

/// <summary>A least coverage. A report that cannot be trusted misses it, whatever its figure.</summary>
internal abstract record CoverageTarget(string Option, string Name, double MinPercent) : Target(Option, Name)
{
    public override Outcome Judge(Evidence evidence)
    {
        var coverage = evidence.Coverage!;
        var covered = Covered(coverage);
        var doubt = Doubt(coverage);
        var scope = coverage.IsOfChange ? " of the changed lines" : "";
        var isBelow = covered.Percent < MinPercent;
        return new(this, MinPercent, covered.Percent, IsMet: doubt is null && !isBelow)
        {
            LimitText = $"at least {MinPercent}%",
            Doubt = doubt,
            Shortfall = doubt
                ?? $"the {Name.ToLowerInvariant()}{scope} is {covered}, below the minimum of {MinPercent}%",
        };
    }

    protected abstract Ratio Covered(TestCoverage coverage);

    protected virtual string? Doubt(TestCoverage coverage) =>
        coverage.Stale.Count > 0 ? "the coverage report is stale" : null;
}

internal sealed record LineCoverageTarget(double MinPercent) : CoverageTarget(OptionName, MeasureName, MinPercent)
{
    public const string OptionName = "--min-coverage";
    public const string MeasureName = "Line coverage";

    protected override Ratio Covered(TestCoverage coverage) => coverage.Lines;
}

internal sealed record BranchCoverageTarget(double MinPercent) : CoverageTarget(OptionName, MeasureName, MinPercent)
{
    public const string OptionName = "--min-branch-coverage";
    public const string MeasureName = "Branch coverage";

    protected override Ratio Covered(TestCoverage coverage) => coverage.Branches;

    protected override string? Doubt(TestCoverage coverage) =>
        coverage.HasBranches ? base.Doubt(coverage) : "the coverage report records no branches";
}
