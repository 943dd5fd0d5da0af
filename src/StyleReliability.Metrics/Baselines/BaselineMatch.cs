using StyleReliability.Metrics.Catalog;

namespace StyleReliability.Metrics.Baselines;

/// <summary>How a finding stands to a baseline that has an entry for it.</summary>
/// <param name="IsAccepted">If not, it has grown too much.</param>
/// <param name="Growth">Set where it has, and its points stand for a figure.</param>
internal sealed record Standing(bool IsAccepted, Growth? Growth = null);

/// <summary>Sets the findings of some files against a baseline's entries. The scan and the analyzer both use it.</summary>
internal sealed class BaselineMatch
{
    private static readonly Standing Accepted = new(IsAccepted: true);

    private readonly Dictionary<(string File, LineColumn Start, string Rule), Standing> standings = [];
    private readonly List<Allowance> allowances = [];
    private ILookup<(string File, string Owner), Allowance>? bySpannedOwner;
    private readonly Dictionary<PlacedFinding, Allowance?> traded = [];

    /// <param name="entries">Those of these files, and of files that are gone.</param>
    /// <param name="files">The code of today.</param>
    /// <param name="tolerance">For the growth of an accepted finding.</param>
    public BaselineMatch(IEnumerable<BaselineEntry> entries, IReadOnlyList<RepositoryFile> files, Tolerance tolerance)
    {
        var code = new Declarations(files);
        var findings = files.SelectMany(file => file.Findings).ToLookup(finding => finding.Key.Rule);
        var pairs = new Dictionary<PlacedFinding, Allowance>();
        foreach (var ofRule in entries.GroupBy(entry => entry.Rule))
        {
            var rule = RuleCatalog.Find(ofRule.Key);
            var own = ofRule.Select(entry => new Allowance(entry, rule, tolerance)).ToList();
            allowances.AddRange(own);
            foreach (var pair in new RulePairing(rule, own, findings[ofRule.Key], code).Pairs)
                pairs.Add(pair.Key, pair.Value);
        }

        var improvements = new Improvements(allowances);
        foreach (var finding in findings.SelectMany(ofRule => ofRule))
            Judge(finding, pairs.TryGetValue(finding, out var allowance) ? allowance : null, improvements);
    }

    /// <summary>The entries whose finding is gone.</summary>
    public IEnumerable<BaselineEntry> Fixed => allowances.Where(one => one.IsUnused).Select(one => one.Entry);

    /// <summary>The baseline without those. The others stand as they now are, unless they have grown.</summary>
    public IEnumerable<BaselineEntry> Kept =>
        allowances.Except(traded.Values).SelectMany(one => one!.Kept).Concat(traded.Keys.Select(one => one.ToEntry()));

    /// <summary><see langword="null"/> for a finding that is new.</summary>
    public Standing? StandingOf(string file, Finding finding) =>
        standings.TryGetValue((file, finding.Start, finding.Rule), out var standing) ? standing : null;

    private void Judge(PlacedFinding finding, Allowance? allowance, Improvements improvements)
    {
        var place = (finding.Key.File, finding.Finding.Start, finding.Key.Rule);
        if (allowance is not null && allowance.Outgrown != finding)
        {
            standings[place] = Accepted;
        }
        else if (
            IsInsideAcceptedProcedure(finding)
            || improvements.TryPay(finding, allowance?.ExcessOf(finding) ?? finding.Key.Points)
        )
        {
            standings[place] = Accepted;
            traded[finding] = allowance;
        }
        else if (allowance is not null)
        {
            standings[place] = new(IsAccepted: false, allowance.GrowthOf(finding.Finding));
        }
    }

    // What a procedure repeats of itself can show as a copy once it is cut up or grows a little. Its own entry limits
    // that.
    private bool IsInsideAcceptedProcedure(PlacedFinding copy)
    {
        if (copy.Finding.Holders.Count == 0)
            return false;

        bySpannedOwner ??= allowances
            .SelectMany(allowance => allowance.SpannedOwners, (allowance, owner) => (allowance, owner))
            .ToLookup(pair => (pair.allowance.Entry.File, pair.owner), pair => pair.allowance);
        var holders = copy.Finding.Holders;
        return bySpannedOwner[(copy.Key.File, holders[0])]
            .Any(allowance => !holders.Except(allowance.SpannedOwners).Any());
    }
}
