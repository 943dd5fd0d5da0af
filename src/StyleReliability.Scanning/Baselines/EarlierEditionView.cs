using StyleReliability.Metrics.Catalog;
using StyleReliability.Metrics.Results;
using StyleReliability.Scanning.Measuring;

namespace StyleReliability.Scanning.Baselines;

/// <summary>
/// The same code as an earlier edition sees it. Beside its baseline, only what is new here too counts as new.
/// </summary>
internal sealed class EarlierEditionView(Scan scan, BaselineMatch match)
{
    private readonly ILookup<(string File, string Rule), FileFinding> newFindings = scan
        .Findings.Where(item => !match.Knows(item.File, item.Finding))
        .ToLookup(item => (item.File.FullPath, item.Finding.Rule));

    public Tally Tally { get; } = scan.Tally;

    public BaselineMatch Match => match;

    /// <summary>Whether that edition makes this finding too, and its baseline does not hold it.</summary>
    public bool FailsToo(FileFinding item) =>
        newFindings[(item.File.FullPath, item.Finding.Rule)].Any(old => IsSame(old, item));

    private static bool IsSame(FileFinding old, FileFinding now)
    {
        if (RuleCatalog.Find(now.Finding.Rule)?.IsOnePerProcedure == true)
            return old.File.OwnerOf(old.Finding) == now.File.OwnerOf(now.Finding);
        return old.Finding.Start.Line <= now.Finding.End.Line
            && now.Finding.Start.Line <= old.Finding.End.Line
            && old.Finding.Span.IntersectsWith(now.Finding.Span);
    }
}
