using StyleReliability.Metrics.Catalog;

namespace StyleReliability.Metrics.Baselines;

/// <summary>
/// Fixing one finding often takes a statement or a loop more, as a guard clause or a named condition does. So what was
/// fixed in a procedure pays for a little more length, nesting or complexity in it.
/// </summary>
internal sealed class Improvements(IEnumerable<Allowance> allowances)
{
    // Each fix pays for at least one statement, and for no more than two cases of its own rule.
    private const decimal MinCredit = 0.25m;
    private const int MaxCases = 2;

    private readonly ILookup<(string File, string Owner), Allowance> byOwner = allowances
        .Where(allowance => allowance.Freed > 0)
        .ToLookup(allowance => (allowance.Entry.File, allowance.Entry.Owner));
    private readonly Dictionary<(string File, string Owner), decimal> spent = [];

    public bool TryPay(PlacedFinding finding, decimal points)
    {
        var owner = (finding.Key.File, finding.Key.Owner);
        if (!byOwner.Contains(owner) || RuleCatalog.Find(finding.Key.Rule) is not { IsOnePerProcedure: true })
            return false;

        var credit = byOwner[owner]
            .Where(one => one.Entry.Rule != finding.Key.Rule && one.HasSketch && one.MayBe(finding))
            .Sum(CreditOf);
        spent.TryGetValue(owner, out var before);
        if (before + points > credit)
            return false;

        spent[owner] = before + points;
        return true;
    }

    private static decimal CreditOf(Allowance allowance) =>
        RuleCatalog.Find(allowance.Entry.Rule) is { } rule
            ? Math.Max(MinCredit, Math.Min(allowance.Freed, MaxCases * rule.Points))
            : 0;
}
