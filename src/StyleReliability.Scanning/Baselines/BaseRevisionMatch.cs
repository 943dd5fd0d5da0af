using StyleReliability.Metrics.Baselines;
using StyleReliability.Metrics.Catalog;
using StyleReliability.Metrics.Results;
using StyleReliability.Metrics.Rules.Design;
using StyleReliability.Scanning.Analyses.CrossFile;
using StyleReliability.Scanning.Changes;
using StyleReliability.Scanning.Measuring;
using StyleReliability.Scanning.Sources;

namespace StyleReliability.Scanning.Baselines;

/// <summary>Sets a scan against the findings that the code had before a change, as if those were a baseline.</summary>
internal sealed class BaseRevisionMatch
{
    private readonly ChangedLines lines;
    private readonly Lazy<ScanMatch> tolerant;
    private readonly Lazy<ScanMatch> exact;

    /// <param name="change">With its findings across files.</param>
    /// <param name="whole">The scan of today.</param>
    public BaseRevisionMatch(ChangedCode change, Scan whole, ScanOptions options, Tolerance tolerance)
    {
        lines = change.Lines;
        var entries = new Lazy<List<BaselineEntry>>(() => Baseline.FromScan(Before(change, options)).Entries);
        tolerant = new(() => new(entries.Value, whole, tolerance));
        exact = new(() => new(entries.Value, whole, default));
    }

    /// <summary><see langword="null"/> for a finding that the change made.</summary>
    /// <param name="isOutgrown">Whether it is already past what the baseline allows, so that it may not grow at all.</param>
    public Standing? StandingOf(ScannedFile file, Finding finding, bool isOutgrown)
    {
        // No log of the earlier version was imported, so another analyzer's finding is as old as its line.
        if (RuleCatalog.Find(finding.Rule) is null)
            return lines.HasNewText(file, finding.Start.Line) ? null : new(IsAccepted: true);
        return (isOutgrown ? exact : tolerant).Value.StandingOf(file, finding);
    }

    /// <summary>Whether one of our own rules made no such finding before the change.</summary>
    public bool Lacks(ScannedFile file, Finding finding) =>
        RuleCatalog.Find(finding.Rule) is not null && tolerant.Value.StandingOf(file, finding) is null;

    // A check across files takes long, so it is run again only where the change has one of its findings.
    private static Scan Before(ChangedCode change, ScanOptions options)
    {
        var rules = change.Scan.Findings.Select(item => item.Finding.Rule).Distinct().Select(RuleCatalog.Find).ToList();
        var withCopies = options with { FindsCopies = rules.Exists(rule => rule is CopiedCode) };
        var bindsDesign = rules.Exists(rule => rule is CrossFileRule and not CopiedCode);
        return new CrossFileChecks(
            change.BaseRevision with
            {
                Notes = [],
            },
            change: null,
            withCopies,
            bindsDesign
        ).Whole();
    }
}
