using StyleReliability.Metrics.Configuration;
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
    private readonly Comparison comparison;
    private readonly HashSet<Finding> newlyVisible;

    /// <param name="earlier">Asked only about findings that the baseline does not hold.</param>
    public FindingStatuses(Scan scan, Comparison comparison, Lazy<EarlierEditionView>? earlier)
    {
        this.comparison = comparison;
        var byKnown = scan.Findings.ToLookup(item => IsKnown(item.File, item.Finding));
        var byNew = byKnown[false].ToLookup(item => earlier?.Value.FailsToo(item) ?? true);
        KnownCount = byKnown[true].Count();
        New = [.. byNew[true]];
        Failing = New.FindAll(item => !IsPreexisting(item.File, item.Finding));
        NewlyVisible = [.. byNew[false]];
        newlyVisible = new(NewlyVisible.Select(item => item.Finding), ReferenceEqualityComparer.Instance);
    }

    /// <summary>Those that no baseline holds.</summary>
    public List<FileFinding> New { get; }

    /// <summary>Those of them that can fail a gate: under <c>--since</c>, the ones that the change made or made worse.</summary>
    public List<FileFinding> Failing { get; }

    /// <summary>Whether those were told apart from the ones that the code had before.</summary>
    public bool IsOfChange => comparison.Before is not null;

    /// <summary>Those that the edition of the baseline could not have made. They fail no gate.</summary>
    public List<FileFinding> NewlyVisible { get; }

    public int KnownCount { get; }

    /// <summary>The new findings that are not silent, by procedure or type, both costliest first.</summary>
    public IEnumerable<DeclarationFindings> NewByDeclaration() =>
        New.Where(item => item.Finding.Severity > Severity.Silent)
            .GroupBy(item => item.Declaration)
            .Select(same => new DeclarationFindings([.. same.OrderByDescending(item => item.Finding.Points)]))
            .OrderByDescending(declaration => declaration.Points);

    public bool IsKnown(ScannedFile file, Finding finding) => comparison.IsKnown(file, finding);

    /// <inheritdoc cref="Comparison.IsPreexisting"/>
    public bool IsPreexisting(ScannedFile file, Finding finding) => comparison.IsPreexisting(file, finding);

    public bool IsNewlyVisible(Finding finding) => newlyVisible.Contains(finding);

    public bool IsNew(ScannedFile file, Finding finding) => !IsKnown(file, finding) && !IsNewlyVisible(finding);
}
