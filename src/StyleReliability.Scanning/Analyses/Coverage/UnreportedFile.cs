using StyleReliability.Metrics.Results;
using StyleReliability.Scanning.Analyses.Coverage.Reading;
using StyleReliability.Scanning.Measuring;

namespace StyleReliability.Scanning.Analyses.Coverage;

/// <summary>Product code that the reports lack, with what it would add to the totals if no test ran any of it.</summary>
internal sealed record UnreportedFile(ScannedFile File, Ratio Lines, Ratio Branches)
{
    private const int BranchesPerDecision = 2;

    public static UnreportedFile Create(ScannedFile file, int statements, IEnumerable<ProcedureMeasure> procedures) =>
        new(file, new(0, statements), new(0, BranchesPerDecision * procedures.Sum(one => one.Cyclomatic - 1)));
}
