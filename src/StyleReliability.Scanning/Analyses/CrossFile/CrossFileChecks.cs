using StyleReliability.Metrics.Catalog;
using StyleReliability.Metrics.Configuration;
using StyleReliability.Metrics.Results;
using StyleReliability.Metrics.Rules;
using StyleReliability.Metrics.Rules.Design;
using StyleReliability.Scanning.Analyses.Copies;
using StyleReliability.Scanning.Analyses.Design;
using StyleReliability.Scanning.Changes;
using StyleReliability.Scanning.Measuring;
using StyleReliability.Scanning.Sources;

namespace StyleReliability.Scanning.Analyses.CrossFile;

/// <summary>The checks across files that were asked for, and the scan with their findings in it.</summary>
internal sealed class CrossFileChecks
{
    private readonly List<CrossFileFinding> findings = [];
    private readonly Dictionary<CrossFileFinding, Site> moved = [];
    private readonly List<Rule> ran = [];
    private readonly Scan scan;
    private readonly ChangedCode? change;

    public CrossFileChecks(Scan scan, ChangedCode? change, ScanOptions options, bool bindsDesign)
    {
        this.scan = scan;
        this.change = change;
        if (options.FindsCopies)
            FindCopies(options.Sees(Capability.CopiesWithGaps));

        if (!bindsDesign)
            return;

        var bound = new DesignRun(scan, options.Terminal);
        Design = bound.Design;
        findings.AddRange(bound.Findings);
        ran.AddRange(RuleCatalog.CrossFile.Where(rule => rule is not CopiedCode));
        NewCycles = Design.Cycles.Count(cycle => change is null || cycle.ToFinding().NewSite(change) is not null);
    }

    /// <summary>Of the product's code.</summary>
    public Duplication? Duplication { get; private set; }

    public Duplication? TestDuplication { get; private set; }

    public CodeDesign? Design { get; }

    /// <summary>All cycles, or under <c>--since</c> those that the change made or enlarged.</summary>
    public int NewCycles { get; }

    public Scan Whole() =>
        With(
            scan,
            [
                .. findings.Select(finding =>
                    (finding, SiteInChange(finding) ?? moved.GetValueOrDefault(finding, finding.Causes[0][0]))
                ),
            ]
        );

    /// <summary>Has some copies stand at the place with the most changed lines, or else in the file that was written last.</summary>
    public void MoveToNewest(List<FileFinding> copies, Func<List<ScannedFile>, ChangedLines> changesIn)
    {
        var shapes = copies.Select(copy => copy.Finding.Fingerprint).ToHashSet();
        var chosen = findings.FindAll(finding => finding.Rule is CopiedCode && shapes.Contains(finding.Fingerprint));
        static IEnumerable<Site> SitesOf(CrossFileFinding copy) => copy.Causes.Select(cause => cause[0]);
        var lines = changesIn([.. chosen.SelectMany(SitesOf).Select(site => site.File).DistinctBy(file => file.Path)]);
        foreach (var copy in chosen)
        {
            moved[copy] = SitesOf(copy)
                .MaxBy(site => (lines.CountIn(site.File, site.Lines), File.GetLastWriteTimeUtc(site.File.FullPath)))!;
        }
    }

    public ChangedCode? Changed()
    {
        if (change is null)
            return null;

        List<(CrossFileFinding, Site Site)> inChange =
        [
            .. from found in findings let site = SiteInChange(found) where site is not null select (found, site),
        ];
        var missing = inChange
            .Select(pair => pair.Site.File)
            .DistinctBy(file => file.Path)
            .ExceptBy(change.Scan.Files.Select(file => file.Path), file => file.Path);
        var empty = missing.Select(file =>
            file with
            {
                Measure = file.Measure with { Procedures = [], AllFindings = [] },
            }
        );
        var files = change.Scan.Files.Concat(empty).OrderBy(file => file.Path, StringComparer.Ordinal);
        return change with { Scan = With(change.Scan with { Files = [.. files] }, inChange) };
    }

    private Site? SiteInChange(CrossFileFinding finding) => change is null ? null : finding.NewSite(change);

    private void FindCopies(bool bridgesGaps)
    {
        Duplication Among(List<ScannedFile> files, bool isCharged)
        {
            // What does not parse is a template or work in progress.
            var clones = CloneFinder.Find(
                files.FindAll(file =>
                    file.SyntaxError is null && file.Settings.SeverityOf(CopiedCode.Instance.Id) != Severity.None
                ),
                bridgesGaps
            );
            if (isCharged)
                findings.AddRange(clones.Select(Duplication.ToFinding));

            return Duplication.Measure(clones, files, change);
        }

        Duplication = Among(scan.Files.FindAll(file => !file.IsTest), isCharged: true);
        TestDuplication = Among(scan.Files.FindAll(file => file.IsTest), isCharged: false);
        ran.Add(CopiedCode.Instance);
    }

    private Scan With(Scan target, List<(CrossFileFinding Found, Site Site)> placed)
    {
        if (ran.Count == 0)
            return target;

        var byFile = placed.ToLookup(pair => pair.Site.File.Path);
        var suppressions = scan
            .Files.GroupBy(file => file.Source.Project.Path ?? "")
            .ToDictionary(same => same.Key, same => new SymbolSuppressions(same.Select(file => file.Measure)));
        ScannedFile Joined(ScannedFile file)
        {
            // The file may have been cut down to its changed procedures, while a site has the whole of it.
            var own = new FindingOwners(file.Measure);
            var whole = new FindingOwners(byFile[file.Path].First().Site.File.Measure);
            var all = file.Measure.AllFindings.Concat(
                byFile[file.Path].Select(pair => own.Place(pair.Found.At(pair.Site, whole)))
            );
            var measure = file.Measure with { AllFindings = [.. all.OrderBy(finding => finding.Start.Line)] };
            return file with { Measure = measure.Suppress(suppressions[file.Source.Project.Path ?? ""]) };
        }

        return target with
        {
            Files = target.Files.ConvertAll(file => byFile.Contains(file.Path) ? Joined(file) : file),
            CrossFileRules = ran,
        };
    }
}
