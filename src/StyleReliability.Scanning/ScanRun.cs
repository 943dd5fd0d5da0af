using System.Diagnostics.CodeAnalysis;
using StyleReliability.Input;
using StyleReliability.Metrics.Configuration;
using StyleReliability.Metrics.Rules.Design;
using StyleReliability.Scanning.Analyses;
using StyleReliability.Scanning.Analyses.Coverage;
using StyleReliability.Scanning.Analyses.CrossFile;
using StyleReliability.Scanning.Analyses.Imports;
using StyleReliability.Scanning.Baselines;
using StyleReliability.Scanning.Changes;
using StyleReliability.Scanning.Measuring;
using StyleReliability.Scanning.Sources;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Scanning;

/// <summary>A request in; a finished scan out. It takes the stages in their order.</summary>
internal sealed class ScanRun(ScanRequest request)
{
    private readonly ScanOptions options = request.Options with
    {
        MapsCoverage = request.CoverageReports.Count > 0,
        FollowsCode =
            request.Options.FollowsCode || (request.Baseline ?? request.WriteBaseline ?? request.Since) is not null,
    };

    public static ScanResult Run(ScanRequest request) => new ScanRun(request).Run();

    private ScanResult Run()
    {
        var stored = ReadBaseline();
        var crossFile = Analyze(Measure(options), options);
        var baseline = UpdateBaseline(stored, crossFile.Whole());
        var (whole, match) = PlaceAndMatch(crossFile, baseline);
        var change = crossFile.Changed();

        var before =
            change is null || request.FailsOnTouched
                ? null
                : new BaseRevisionMatch(change, whole, options, request.Tolerance);
        var comparison = new Comparison(match, before)
        {
            Ratchets = baseline?.Edition.Has(Capability.ReturningFindings) == true,
        };
        var shown = (change?.Scan ?? whole).WithFindings(comparison.Explain);
        Lazy<EarlierEditionView>? earlier = IsOfEarlierEdition(baseline) ? new(() => ViewFrom(baseline, whole)) : null;
        var findings = new FindingStatuses(shown, comparison, earlier);
        if (earlier is { IsValueCreated: true })
            match?.KeepUnlessFixedIn(earlier.Value.Match);

        var coverage = options.MapsCoverage ? new TestCoverage(request.CoverageReports, whole, change) : null;
        var epsilon = request.MeasuresEfficiency ? Efficiency.Measure(whole) : null;
        return new(
            shown,
            ScanTotals.Sum(shown),
            findings,
            ClassicResult.Measure(shown, whole) with
            {
                Epsilon = epsilon,
            }
        )
        {
            CrossFile = crossFile,
            Coverage = coverage,
            Change = change,
            Baseline = match,
            EarlierEdition = earlier,
        };
    }

    private static bool IsOfEarlierEdition([NotNullWhen(true)] Baseline? baseline) =>
        baseline is not null && baseline.Edition != Edition.Current;

    // Which copies are new is known only from a match, and each of them then moves to the place that changed.
    private (Scan Whole, ScanMatch? Match) PlaceAndMatch(CrossFileChecks crossFile, Baseline? baseline)
    {
        var whole = crossFile.Whole();
        if (baseline is null)
            return (whole, null);

        var match = Match(baseline, whole);
        var newCopies = whole
            .Findings.Where(item =>
                item.Finding.Rule == CopiedCode.Instance.Id && !match.Accepts(item.File, item.Finding)
            )
            .ToList();
        if (newCopies.Count == 0 || request is not { Since: null, Baseline: { } file })
            return (whole, match);

        crossFile.MoveToNewest(newCopies, sites => RecentChanges.Since(file, sites));
        var moved = crossFile.Whole();
        return (moved, Match(baseline, moved));
    }

    private ScanMatch Match(Baseline baseline, Scan scan) => new(baseline.Entries, scan, request.Tolerance);

    private Scan Measure(ScanOptions scanOptions)
    {
        var scan = Scanner.Run(request.Paths, scanOptions);
        return request.Imports.Count > 0 ? SarifImport.Add(scan, request.Imports, scanOptions) : scan;
    }

    private CrossFileChecks Analyze(Scan scan, ScanOptions scanOptions)
    {
        var change = request.Since is null ? null : ChangedCode.Since(request.Since, scan, scanOptions);
        return new(scan, change, scanOptions, request.MeasuresDesign && scanOptions.Sees(Capability.CrossFileRules));
    }

    private EarlierEditionView ViewFrom(Baseline baseline, Scan current)
    {
        var scanOptions = options with
        {
            Edition = baseline.Edition,
            FindsCopies = options.FindsCopies && baseline.Edition.Has(Capability.CrossFileRules),
            MapsCoverage = false,
        };
        var crossFile = Analyze(MeasureOrNothing(scanOptions, current), scanOptions);
        var whole = crossFile.Whole();
        return new(crossFile.Changed()?.Scan ?? whole, Match(baseline, whole));
    }

    // Where an earlier edition found nothing to measure, all is new to it.
    private Scan MeasureOrNothing(ScanOptions scanOptions, Scan current)
    {
        try
        {
            return Measure(scanOptions);
        }
        catch (InputException)
        {
            return current with { Files = [] };
        }
    }

    private Baseline? ReadBaseline()
    {
        if (request is { Baseline: { } file, WriteBaseline: null })
            return Baseline.Read(file);
        if (request.PruneBaseline)
            throw new InputException("--prune-baseline needs --baseline FILE, and no --write-baseline");
        return null;
    }

    private Baseline? UpdateBaseline(Baseline? stored, Scan scan)
    {
        if (request.WriteBaseline is { } file)
            return Accept(scan, file);
        return request is { PruneBaseline: true, Baseline: { } own } ? Prune(stored!, scan, own) : stored;
    }

    private Baseline Accept(Scan scan, string file)
    {
        var baseline = Baseline.FromScan(scan);
        baseline.Write(file);
        options.Terminal.WriteNote($"Wrote {CountOf(baseline.Entries.Count, "finding")} to {file}.");
        return baseline;
    }

    // A baseline keeps its edition, so it is pruned as that edition sees the code.
    private Baseline Prune(Baseline baseline, Scan scan, string file)
    {
        var match = IsOfEarlierEdition(baseline) ? ViewFrom(baseline, scan).Match : Match(baseline, scan);
        var pruned = baseline with { Entries = match.Kept };
        pruned.Write(file);
        options.Terminal.WriteNote($"Removed {CountOf(match.Fixed.Count, "fixed entry")} from {file}.");
        return pruned;
    }
}
