using StyleReliability.Scanning.Analyses;
using StyleReliability.Scanning.Analyses.Coverage;
using StyleReliability.Scanning.Analyses.CrossFile;
using StyleReliability.Scanning.Baselines;
using StyleReliability.Scanning.Changes;
using StyleReliability.Scanning.Measuring;

namespace StyleReliability.Scanning;

/// <summary>A scan with all that was asked of it, before any target is judged.</summary>
/// <param name="Scan">Under <c>--since</c>, only what changed.</param>
internal sealed record ScanResult(Scan Scan, ScanTotals Totals, FindingStatuses Findings, ClassicResult Classic)
{
    public required CrossFileChecks CrossFile { get; init; }

    public TestCoverage? Coverage { get; init; }

    public ChangedCode? Change { get; init; }

    public ScanMatch? Baseline { get; init; }

    /// <summary>The code as the baseline's edition sees it, where that is an earlier one. It takes a second scan.</summary>
    public Lazy<EarlierEditionView>? EarlierEdition { get; init; }
}
