using StyleReliability.Metrics.Results;
using StyleReliability.Scanning.Measuring;

namespace StyleReliability.Scanning.Baselines;

/// <summary>The findings of one procedure or type.</summary>
internal sealed record DeclarationFindings(List<FileFinding> Findings)
{
    public decimal Points { get; } = Findings.Sum(item => item.Finding.Points);
}

/// <summary>Sorts a scan's findings into known, newly visible and new ones.</summary>
internal sealed class FindingStatuses
{
    private readonly ScanMatch? baseline;
    private readonly HashSet<Finding> newlyVisible;

    /// <param name="earlier">Asked only about findings that the baseline does not hold.</param>
    public FindingStatuses(Scan scan, ScanMatch? baseline, Lazy<EarlierEditionView>? earlier)
    {
        this.baseline = baseline;
        var byKnown = scan.Findings.ToLookup(item => IsKnown(item.File, item.Finding));
        var byNew = byKnown[false].ToLookup(item => earlier?.Value.FailsToo(item) ?? true);
        KnownCount = byKnown[true].Count();
        New = [.. byNew[true]];
        NewlyVisible = [.. byNew[false]];
        newlyVisible = new(NewlyVisible.Select(item => item.Finding), ReferenceEqualityComparer.Instance);
    }

    /// <summary>Those that no baseline holds.</summary>
    public List<FileFinding> New { get; }

    /// <summary>Those that the edition of the baseline could not have made. They fail no gate.</summary>
    public List<FileFinding> NewlyVisible { get; }

    public int KnownCount { get; }

    /// <summary>The new findings of each procedure or type, both costliest first.</summary>
    public IEnumerable<DeclarationFindings> NewByDeclaration() =>
        New.GroupBy(item => $"{item.File.Path}\n{item.Finding.Type}\n{item.Finding.Procedure}")
            .Select(same => new DeclarationFindings([.. same.OrderByDescending(item => item.Finding.Points)]))
            .OrderByDescending(declaration => declaration.Points);

    public bool IsKnown(ScannedFile file, Finding finding) => baseline?.Accepts(file, finding) == true;

    public bool IsNewlyVisible(Finding finding) => newlyVisible.Contains(finding);

    public bool IsNew(ScannedFile file, Finding finding) => !IsKnown(file, finding) && !IsNewlyVisible(finding);
}
