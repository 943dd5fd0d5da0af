using StyleReliability.Metrics.Baselines;
using StyleReliability.Scanning.Sources;

namespace StyleReliability.Scanning;

/// <summary>All that can be asked of a scan, with flags and settings already merged.</summary>
internal sealed record ScanRequest(IReadOnlyList<string> Paths, ScanOptions Options)
{
    public bool MeasuresDesign { get; init; }

    public bool MeasuresEfficiency { get; init; }

    public IReadOnlyList<string> CoverageReports { get; init; } = [];

    public IReadOnlyList<string> Imports { get; init; } = [];

    public string? Since { get; init; }

    /// <summary>Whether every finding in a changed procedure can fail a gate, and not only those that are new or worse.</summary>
    public bool FailsOnTouched { get; init; }

    public string? Baseline { get; init; }

    public Tolerance Tolerance { get; init; }

    public string? WriteBaseline { get; init; }

    public bool PruneBaseline { get; init; }
}
