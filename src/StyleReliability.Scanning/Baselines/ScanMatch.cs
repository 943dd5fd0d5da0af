using StyleReliability.Metrics.Baselines;
using StyleReliability.Metrics.Catalog;
using StyleReliability.Metrics.Results;
using StyleReliability.Scanning.Measuring;

namespace StyleReliability.Scanning.Baselines;

/// <summary>Sets a scan against those entries of a baseline that it can speak of.</summary>
internal sealed class ScanMatch
{
    private readonly Dictionary<string, string> repositoryPaths;
    private readonly BaselineMatch match;
    private readonly List<BaselineEntry> outOfScope;

    public ScanMatch(List<BaselineEntry> entries, Scan scan, Tolerance tolerance)
    {
        var top = scan.RepositoryRoot;
        var files = scan.RepositoryFiles();
        repositoryPaths = scan.Files.Zip(files).ToDictionary(pair => pair.First.Path, pair => pair.Second.Path);

        // A file that exists but was not scanned can neither be fixed nor excuse a copy of its code.
        var scanned = repositoryPaths.Values.ToHashSet();
        bool WasScanned(BaselineEntry entry) =>
            scanned.Contains(entry.File) || !File.Exists(Path.Combine(top, entry.File));

        // Nor can an entry of a rule that has not run.
        var idle = RuleCatalog.CrossFile.Except(scan.CrossFileRules).Select(rule => rule.Id).ToHashSet();
        var inScope = entries.ToLookup(entry => WasScanned(entry) && !idle.Contains(entry.Rule));
        outOfScope = [.. inScope[false]];
        match = new(inScope[true], files, tolerance);
        Fixed = [.. match.Fixed];
    }

    /// <summary>Entries whose finding is gone.</summary>
    public List<BaselineEntry> Fixed { get; private set; }

    /// <summary>The baseline without its fixed entries.</summary>
    public List<BaselineEntry> Kept => [.. outOfScope, .. match.Kept];

    /// <summary><see langword="null"/> for a finding that has no entry.</summary>
    public Standing? StandingOf(ScannedFile file, Finding finding) =>
        match.StandingOf(repositoryPaths[file.Path], finding);

    public bool Accepts(ScannedFile file, Finding finding) => StandingOf(file, finding) is { IsAccepted: true };

    /// <summary>An entry whose finding has only changed its shape since its edition is not fixed.</summary>
    public void KeepUnlessFixedIn(ScanMatch earlier)
    {
        var gone = earlier.Fixed.ToHashSet();
        Fixed = Fixed.FindAll(gone.Contains);
    }
}
