using StyleReliability.Metrics.Baselines;
using StyleReliability.Metrics.Results;
using StyleReliability.Scanning.Measuring;

namespace StyleReliability.Scanning.Baselines;

/// <summary>
/// The same code as an earlier edition sees it. Beside its baseline, only what is new here too counts as new.
/// </summary>
internal sealed class EarlierEditionView(Scan scan, ScanMatch match)
{
    private readonly ILookup<(string File, string Rule), FileFinding> newFindings = scan
        .Findings.Where(item => !match.Accepts(item.File, item.Finding))
        .ToLookup(item => (item.File.FullPath, item.Finding.Rule));

    public Tally Tally { get; } = scan.Tally;

    public ScanMatch Match => match;

    /// <summary>Whether that edition makes this finding too, and its baseline does not hold it.</summary>
    public bool FailsToo(FileFinding item) =>
        newFindings[(item.File.FullPath, item.Finding.Rule)]
            .Any(old => EarlierFindings.AreSame(Place(old), Place(item)));

    private static PlacedFinding Place(FileFinding item) =>
        new RepositoryFile(item.File.Path, item.File.Measure).Place(item.Finding);
}
