namespace StyleReliability.Metrics.Baselines;

/// <summary>A baseline's entry, and the findings of today that draw on its points.</summary>
/// <param name="rule"><see langword="null"/> for another analyzer's rule.</param>
internal sealed class Allowance(BaselineEntry entry, Rule? rule, Tolerance tolerance)
{
    // Code with less in common than this is other code, even under the same name.
    private const double MinRelated = 0.3;

    private readonly Lazy<CodeSketch?> sketch = new(() => CodeSketch.Read(entry.Sketch));
    private readonly List<PlacedFinding> covered = [];

    public BaselineEntry Entry => entry;

    public bool IsAboutDeclaration => rule is { IsAboutDeclaration: true };

    /// <summary>The finding that it belongs to, if that has grown too much.</summary>
    public PlacedFinding? Outgrown { get; private set; }

    public bool IsUnused => covered.Count == 0 && Outgrown is null;

    /// <summary>The points that today's findings no longer need.</summary>
    public decimal Freed => Outgrown is null ? Math.Max(0, entry.Points - Spent) : 0;

    public CodeSketch? Sketch => sketch.Value;

    public bool HasSketch => Sketch is not null;

    /// <summary>What stays of it in a pruned baseline. Growth is never written down, so it cannot creep.</summary>
    public IEnumerable<BaselineEntry> Kept
    {
        get
        {
            if (Outgrown is not null || (Spent > entry.Points && covered.Count > 1))
                return [entry];
            return covered.Select(one => one.ToEntry() with { Points = Math.Min(one.Key.Points, entry.Points) });
        }
    }

    private decimal Spent => covered.Sum(one => one.Key.Points);

    /// <summary>Whether nothing shows that the finding is in other code. Without a sketch, nothing can.</summary>
    public bool MayBe(PlacedFinding finding) =>
        sketch.Value?.Compare(finding.Finding.Features) is not var (inherited, retained)
        || Math.Max(inherited, retained) >= MinRelated;

    /// <summary>Where it accepts a procedure's size: that procedure, and those that were extracted from it.</summary>
    public IEnumerable<string> SpannedOwners =>
        rule is { IsOnePerProcedure: true } && covered.Count > 0 && HasSketch
            ? covered.Select(one => one.Key.Owner).Append(entry.Owner).Distinct()
            : [];

    /// <summary>The share of the finding's code that was this entry's.</summary>
    public double InheritedBy(PlacedFinding finding) => sketch.Value?.Compare(finding.Finding.Features).Inherited ?? 0;

    /// <summary>By how many points the finding is over what is left, with the tolerance.</summary>
    public decimal ExcessOf(PlacedFinding finding) => Spent + finding.Key.Points - AllowedPoints(finding.Finding);

    /// <summary>Takes the finding for its own, whether it covers it or not.</summary>
    public void Take(PlacedFinding finding)
    {
        if (ExcessOf(finding) <= 0)
            covered.Add(finding);
        else
            Outgrown = finding;
    }

    /// <summary><see langword="null"/> where the points stand for no figure.</summary>
    public Growth? GrowthOf(Finding finding)
    {
        if (rule is null || !IsAboutDeclaration)
            return null;

        var was = Figure(entry.Points, finding);
        return new(was, Figure(finding.Points, finding), tolerance.Allowed(was), rule.CountedUnit);
    }

    private decimal AllowedPoints(Finding finding) =>
        GrowthOf(finding) is { } growth ? (growth.Allowed - finding.Limit) * rule!.Points : entry.Points;

    private decimal Figure(decimal points, Finding finding) => finding.Limit + points / rule!.Points;
}
