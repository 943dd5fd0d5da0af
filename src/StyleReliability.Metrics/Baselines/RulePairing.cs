using StyleReliability.Metrics.Rules.Design;

namespace StyleReliability.Metrics.Baselines;

/// <summary>
/// Pairs one rule's findings with its entries, from the surest evidence to the weakest. An entry's points are used once,
/// so a copy of accepted code is new.
/// </summary>
internal sealed class RulePairing
{
    // A finding has come from another procedure when this much of its code has.
    private const double MinInherited = 0.6;

    private readonly Rule? rule;
    private readonly IReadOnlyList<Allowance> allowances;
    private readonly Func<BaselineEntry, bool> hasLeft;
    private List<PlacedFinding> open;

    /// <param name="rule"><see langword="null"/> for another analyzer's rule.</param>
    /// <param name="allowances">Its entries.</param>
    /// <param name="findings">Its findings.</param>
    /// <param name="code">What is there today.</param>
    public RulePairing(
        Rule? rule,
        IReadOnlyList<Allowance> allowances,
        IEnumerable<PlacedFinding> findings,
        Declarations code
    )
    {
        this.rule = rule;
        this.allowances = allowances;
        hasLeft = entry => !code.Has(entry.File, entry.Owner);
        open = [.. findings.OrderByDescending(finding => finding.Key.Points)];

        PairInPlace();
        PairMoved(entry => !code.Has(entry.File));
        if (rule is { IsAboutDeclaration: true })
            PairParts();
        else
            PairExtracted();
    }

    /// <summary>Each finding that has an entry. It may have outgrown it.</summary>
    public Dictionary<PlacedFinding, Allowance> Pairs { get; } = [];

    private bool IsAboutDeclaration => rule is { IsAboutDeclaration: true };

    /// <summary>Whether a finding could pair with an entry of another file, if that file no longer needs it.</summary>
    public static bool CouldPair(Allowance allowance, PlacedFinding finding)
    {
        var (entry, key) = (allowance.Entry, finding.Key);
        if (entry.Hash == key.Hash || entry.Owner == key.Owner || (entry.Shape is not null && entry.Shape == key.Shape))
            return allowance.MayBe(finding);
        return allowance.IsAboutDeclaration && HasInherited(allowance, finding);
    }

    private static bool HasInherited(Allowance allowance, PlacedFinding finding) =>
        allowance.InheritedBy(finding) >= MinInherited;

    private static string MemberOf(BaselineEntry entry) => entry.Owner.Substring(entry.Owner.LastIndexOf('.') + 1);

    // The cheapest entry that covers a finding is used up. If none does, the finding has outgrown the cheapest.
    private static int? Choose(WaitingEntries cheapestFirst, IEnumerable<int> fitting, PlacedFinding finding)
    {
        int? cheapest = null;
        var isOutgrown = cheapestFirst.Last?.ExcessOf(finding) > 0;
        foreach (var place in fitting)
        {
            if (isOutgrown || cheapestFirst[place].ExcessOf(finding) <= 0)
                return place;
            cheapest ??= place;
        }

        return cheapest;
    }

    private void PairInPlace()
    {
        Pair(entry => (entry.File, entry.Owner, entry.Hash));

        // A finding across files may come to stand at another of its places.
        if (rule is CopiedCode or NamespaceCycle or TypeRule)
            Pair(entry => entry.Hash);

        // The names may change in a catch or a condition. A whole body with other names in it is another body.
        if (rule is not { IsOnePerProcedure: true })
            Pair(entry => (entry.File, entry.Owner, entry.Shape), entry => entry.Shape is not null);
        if (IsAboutDeclaration)
            PairRelated(entry => (entry.File, entry.Owner), _ => true);
    }

    private void PairMoved(Func<BaselineEntry, bool> isFileGone)
    {
        Pair(entry => (entry.Owner, entry.Hash), hasLeft);
        if (IsAboutDeclaration)
            PairRelated(entry => entry.Owner, hasLeft);

        PairRelated(entry => (MemberOf(entry), entry.Hash), hasLeft);

        // With no name in common, the code must say that it is the same.
        PairInherited(entry => (entry.File, entry.Hash), hasLeft);
        PairInherited(entry => entry.Hash, entry => IsAboutDeclaration ? hasLeft(entry) : isFileGone(entry));
    }

    private void PairExtracted()
    {
        Pair(entry => entry.Hash, entry => entry.Sketch is not null, HasInherited, MinInherited);
        Pair(entry => entry.Shape, entry => entry.Shape is not null, HasInherited, MinInherited);
    }

    // A procedure, a type or a copy that was split leaves several findings, which share its points.
    private void PairParts()
    {
        var givers = new WaitingEntries([
            .. allowances.Where(allowance => open.Count > 0 && allowance.Freed > 0 && allowance.HasSketch),
        ]);
        open = open.FindAll(finding =>
        {
            var origins =
                from giver in givers.Candidates(finding, MinInherited).Select(place => givers[place])
                where HasInherited(giver, finding) && giver.Outgrown is null
                let covers = giver.ExcessOf(finding) <= 0
                where covers || (giver.IsUnused && hasLeft(giver.Entry))
                orderby covers descending, giver.InheritedBy(finding) descending
                select giver;
            return !TryTake(origins.FirstOrDefault(), finding);
        });
    }

    private void PairRelated<TKey>(Func<BaselineEntry, TKey> keyOf, Func<BaselineEntry, bool> isEligible) =>
        Pair(keyOf, isEligible, (allowance, finding) => allowance.MayBe(finding));

    // Without a sketch, nothing speaks against it.
    private void PairInherited<TKey>(Func<BaselineEntry, TKey> keyOf, Func<BaselineEntry, bool> isEligible) =>
        Pair(
            keyOf,
            isEligible,
            (allowance, finding) => !allowance.HasSketch || HasInherited(allowance, finding),
            MinInherited
        );

    /// <param name="keyOf">What an entry and a finding must share.</param>
    /// <param name="isEligible">Which entries take part.</param>
    /// <param name="fits">What else must hold of a pair.</param>
    /// <param name="minInherited">No entry with a sketch fits a finding that has less of its code from it.</param>
    private void Pair<TKey>(
        Func<BaselineEntry, TKey> keyOf,
        Func<BaselineEntry, bool>? isEligible = null,
        Func<Allowance, PlacedFinding, bool>? fits = null,
        double minInherited = 0
    )
    {
        if (open.Count == 0)
            return;

        var waiting = allowances
            .Where(allowance => allowance.IsUnused && isEligible?.Invoke(allowance.Entry) != false)
            .OrderBy(allowance => allowance.Entry.Points)
            .GroupBy(allowance => ValueTuple.Create(keyOf(allowance.Entry)))
            .ToDictionary(same => same.Key, same => new WaitingEntries([.. same]));
        open = open.FindAll(finding =>
        {
            if (!waiting.TryGetValue(ValueTuple.Create(keyOf(finding.Key)), out var same))
                return true;

            var fitting = same.Candidates(finding, minInherited)
                .Where(place => fits?.Invoke(same[place], finding) != false);
            return Choose(same, fitting, finding) is not { } chosen || !TryTake(same.Take(chosen), finding);
        });
    }

    private bool TryTake(Allowance? allowance, PlacedFinding finding)
    {
        if (allowance is null)
            return false;

        allowance.Take(finding);
        Pairs[finding] = allowance;
        return true;
    }
}

/// <summary>The files that were measured, and the procedures and types in each.</summary>
internal sealed class Declarations(IEnumerable<RepositoryFile> files)
{
    private readonly ILookup<string, FileMeasure> measures = files.ToLookup(file => file.Path, file => file.Measure);
    private readonly Dictionary<string, HashSet<string>> names = [];

    public bool Has(string file) => measures.Contains(file);

    public bool Has(string file, string owner)
    {
        if (!names.TryGetValue(file, out var own))
            names[file] = own = [.. measures[file].SelectMany(NamesIn)];
        return own.Contains(owner);
    }

    private static IEnumerable<string> NamesIn(FileMeasure file) =>
        file.Procedures.Select(one => one.Name).Concat(file.Types.Select(one => one.Name)).Append("");
}
