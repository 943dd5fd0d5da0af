using StyleReliability.Scanning.Analyses.Coverage;
using StyleReliability.Scanning.Analyses.Coverage.Reading;
using StyleReliability.Scanning.Measuring;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Gating;

/// <summary>A least coverage. A report that cannot be trusted misses it, whatever its figure.</summary>
internal abstract record CoverageTarget(string Option, string Name, double MinPercent) : Target(Option, Name)
{
    private const int NamedFiles = 3;

    public override Outcome Judge(Evidence evidence)
    {
        var coverage = evidence.Coverage!;
        var covered = Covered(coverage);
        var doubt = Doubt(coverage);
        var scope = coverage.IsOfChange ? " of the changed lines" : "";
        var isBelow = covered.Percent < MinPercent;
        var refusal = FindRefusal(evidence, wouldPass: doubt is null && !isBelow);
        return new(this, MinPercent, covered.Percent, IsMet: doubt is null && !isBelow && refusal is null)
        {
            Refusal = refusal,
            LimitText = $"at least {MinPercent}%",
            Doubt = doubt,
            Shortfall = doubt
                ?? $"the {Name.ToLowerInvariant()}{scope} is {covered}, below the minimum of {MinPercent}%",
        };
    }

    protected abstract Ratio Covered(TestCoverage coverage);

    protected abstract Ratio Covered(UnreportedFile file);

    protected virtual string? Doubt(TestCoverage coverage) =>
        coverage.Stale.Count > 0 ? "the coverage report is stale" : null;

    // Code that the reports lack matters only where the target would be missed if no test ran it.
    private string? FindRefusal(Evidence evidence, bool wouldPass)
    {
        var coverage = evidence.Coverage!;
        if (!coverage.HasProductLines && (!coverage.IsOfChange || coverage.NotMeasured.Count > 0))
            return NoProductLine(coverage);

        var unreported = coverage.Unreported.FindAll(file => Covered(file).Total > 0);
        var worstCase = Covered(coverage) + Ratio.Sum(unreported.Select(Covered));
        if (!wouldPass || worstCase.Percent is null || worstCase.Percent >= MinPercent)
            return null;

        const string reason = "in no coverage report";
        var scan = evidence.Scan!.Scan;
        var files = unreported.ConvertAll(one => one.File);
        var gaps = coverage.IsOfChange
            ? files.Select(file => new UnmeasuredCode(file.FullPath, reason))
            : files
                .GroupBy(file => file.Source.Project.Path)
                .SelectMany(project => UnmeasuredCode.InProject([.. project], scan, reason));
        return IncompleteGate.Describe([.. gaps], scan);
    }

    private string NoProductLine(TestCoverage coverage)
    {
        var missing = coverage.NotMeasured is [_, ..] files ? $", such as {FirstFew(files, NamedFiles)}" : "";
        return $"the coverage reports have no line of the product's code{missing}; "
            + $"check that the tests ran it and that the collector does not exclude it, or drop {Option}";
    }
}

internal sealed record LineCoverageTarget(double MinPercent) : CoverageTarget(OptionName, MeasureName, MinPercent)
{
    public const string OptionName = "--min-coverage";
    public const string MeasureName = "Line coverage";

    protected override Ratio Covered(TestCoverage coverage) => coverage.Lines;

    protected override Ratio Covered(UnreportedFile file) => file.Lines;
}

internal sealed record BranchCoverageTarget(double MinPercent) : CoverageTarget(OptionName, MeasureName, MinPercent)
{
    public const string OptionName = "--min-branch-coverage";
    public const string MeasureName = "Branch coverage";

    protected override Ratio Covered(TestCoverage coverage) => coverage.Branches;

    protected override Ratio Covered(UnreportedFile file) => file.Branches;

    protected override string? Doubt(TestCoverage coverage) =>
        coverage.HasBranches ? base.Doubt(coverage) : "the coverage report records no branches";
}
