using StyleReliability.Input.Files;
using StyleReliability.Metrics.Catalog;
using StyleReliability.Metrics.Results;
using StyleReliability.Metrics.Rules.Design;
using StyleReliability.Metrics.Syntax;
using StyleReliability.Scanning.Measuring;

namespace StyleReliability.Scanning.Baselines;

/// <summary>
/// Pairs a scan's findings with a baseline's entries. Each entry excuses one finding, so a copy is new.
/// </summary>
internal sealed class BaselineMatch
{
    private readonly HashSet<(string Path, LineColumn Start, string Rule)> known = [];
    private readonly Dictionary<string, HashSet<string>> owners = [];
    private readonly string top;
    private List<(FileFinding Found, BaselineEntry Entry)> open;

    public BaselineMatch(List<BaselineEntry> entries, Scan scan)
    {
        top = scan.RepositoryRoot;
        foreach (var file in scan.Files)
        {
            owners[Paths.Relative(top, file.FullPath)] =
            [
                "",
                .. file.Measure.Procedures.Select(one => one.Name),
                .. file.Measure.Types.Select(one => one.Name),
            ];
        }

        // A file that exists but was not scanned can neither be fixed nor excuse a copy of its code.
        bool WasScanned(BaselineEntry entry) =>
            owners.ContainsKey(entry.File) || !File.Exists(Path.Combine(top, entry.File));

        // Nor can an entry of a rule that has not run.
        var idle = RuleCatalog.CrossFile.Except(scan.CrossFileRules).Select(rule => rule.Id).ToHashSet();
        var inScope = entries.ToLookup(entry => WasScanned(entry) && !idle.Contains(entry.Rule));
        Fixed = [.. inScope[true]];
        Kept = [.. inScope[false]];
        open =
        [
            .. scan
                .Findings.OrderByDescending(item => item.Finding.Points)
                .Select(item => (item, BaselineEntry.FromFinding(item, top))),
        ];
        Pair(entry => (entry.File, entry.Owner, entry.Hash), _ => true);

        // A finding across files may come to stand at another of its places.
        Pair(
            entry => ("", "", entry.Hash),
            entry => RuleCatalog.Find(entry.Rule) is CopiedCode or NamespaceCycle or TypeRule
        );
        Pair(entry => (entry.File, entry.Owner, ""), entry => entry.IsAboutDeclaration);
        Pair(entry => ("", entry.Owner, entry.Hash), HasLeft);
        Pair(entry => ("", entry.Owner, ""), entry => entry.IsAboutDeclaration && HasLeft(entry));
        Pair(entry => (entry.File, "", entry.Hash), HasLeft);
        Pair(entry => ("", "", entry.Hash), entry => !owners.ContainsKey(entry.File));
    }

    /// <summary>Entries whose finding is gone.</summary>
    public List<BaselineEntry> Fixed { get; private set; }

    /// <summary>
    /// The baseline without its fixed entries. The others stand as they now are, unless they got worse.
    /// </summary>
    public List<BaselineEntry> Kept { get; }

    public bool Knows(ScannedFile file, Finding finding) => known.Contains((file.Path, finding.Start, finding.Rule));

    /// <summary>An entry whose finding has only changed its shape since its edition is not fixed.</summary>
    public void KeepUnlessFixedIn(BaselineMatch earlier)
    {
        var gone = earlier.Fixed.ToHashSet();
        Fixed = Fixed.FindAll(gone.Contains);
    }

    private bool HasLeft(BaselineEntry entry) =>
        !owners.TryGetValue(entry.File, out var present) || !present.Contains(entry.Owner);

    private void Pair(
        Func<BaselineEntry, (string File, string Owner, string Hash)> keyOf,
        Func<BaselineEntry, bool> isEligible
    )
    {
        var eligible = Fixed.ToLookup(isEligible);
        var waiting = eligible[true]
            .OrderByDescending(entry => entry.Points)
            .GroupBy(entry => (entry.Rule, keyOf(entry)))
            .ToDictionary(same => same.Key, same => same.ToList());
        bool IsPaired(FileFinding item, BaselineEntry now) =>
            waiting.TryGetValue((now.Rule, keyOf(now)), out var entries) && Take(entries, item, now);
        open = open.FindAll(item => !IsPaired(item.Found, item.Entry));
        Fixed = [.. eligible[false], .. waiting.Values.SelectMany(entries => entries)];
    }

    // The cheapest entry that covers the finding is used up. If none does, the finding got worse: it is new, and its
    // entry is not fixed.
    private bool Take(List<BaselineEntry> entries, FileFinding item, BaselineEntry now)
    {
        if (entries.Count == 0)
            return false;
        var covering = entries.FindLastIndex(entry => entry.Points >= now.Points);
        if (covering >= 0)
            known.Add((item.File.Path, item.Finding.Start, now.Rule));
        Kept.Add(covering >= 0 ? now : entries[^1]);
        entries.RemoveAt(covering >= 0 ? covering : entries.Count - 1);
        return true;
    }
}
