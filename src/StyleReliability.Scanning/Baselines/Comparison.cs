using StyleReliability.Metrics.Baselines;
using StyleReliability.Metrics.Results;
using StyleReliability.Scanning.Measuring;

namespace StyleReliability.Scanning.Baselines;

/// <summary>What a scan's findings are set against: a baseline, the code before a change, both or neither.</summary>
internal sealed record Comparison(ScanMatch? Baseline, BaseRevisionMatch? Before)
{
    /// <summary>Whether a finding that the code did not have before the change is new, whatever the baseline holds.</summary>
    public bool Ratchets { get; init; }

    public bool IsKnown(ScannedFile file, Finding finding) =>
        Baseline?.Accepts(file, finding) == true && !(Ratchets && Before?.Lacks(file, finding) == true);

    /// <summary>Whether the code had it before the change, and it is no worse.</summary>
    public bool IsPreexisting(ScannedFile file, Finding finding) =>
        StandingBefore(file, finding) is { IsAccepted: true };

    /// <summary>A finding that has grown too much says from what, and how far it may.</summary>
    public Finding Explain(ScannedFile file, Finding finding)
    {
        if (Baseline?.StandingOf(file, finding) is { } standing)
            return standing.Growth is { } growth ? finding with { Message = growth.Explain(finding.Message) } : finding;
        return StandingBefore(file, finding)?.Growth is { } sinceThen
            ? finding with
            {
                Message = sinceThen.Explain(finding.Message, "the gate"),
            }
            : finding;
    }

    private Standing? StandingBefore(ScannedFile file, Finding finding) =>
        Before?.StandingOf(file, finding, isOutgrown: Baseline?.StandingOf(file, finding) is { IsAccepted: false });
}
