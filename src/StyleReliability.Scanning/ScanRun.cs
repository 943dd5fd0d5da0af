using StyleReliability.Input;
using StyleReliability.Input.Files;
using StyleReliability.Metrics.Configuration;
using StyleReliability.Scanning.Analyses;
using StyleReliability.Scanning.Analyses.CrossFile;
using StyleReliability.Scanning.Analyses.Imports;
using StyleReliability.Scanning.Baselines;
using StyleReliability.Scanning.Changes;
using StyleReliability.Scanning.Gates;
using StyleReliability.Scanning.Measuring;
using StyleReliability.Scanning.Sources;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Scanning;

/// <summary>A request in; a gated scan out.</summary>
internal sealed class ScanRun
{
    private readonly ScanRequest request;
    private readonly ScanOptions options;
    private readonly Gate gate;

    private ScanRun(ScanRequest request, SettingsFile? settings, Terminal terminal)
    {
        this.request = request;
        gate = new(request.Minimums, request.FailOn)
        {
            MaxDuplication = request.MaxDuplication,
            MaxCycles = request.MaxCycles,
            Coverage = request.Coverage.Checked(),
        };
        options = request.Options(settings, terminal);
    }

    public static GatedScan Run(ScanRequest request, Terminal terminal)
    {
        var settings = SettingsFile.Near(request.Paths.Count > 0 ? request.Paths[0] : ".");
        return AsGiven(settings is null ? request : request.FilledFrom(settings), settings, terminal);
    }

    /// <summary>A scan with no gate and no settings file, to stand beside an estimate of defects.</summary>
    public static GatedScan Plain(string path, Terminal terminal) =>
        new(Scanner.Run([path], new(terminal)), new([], null), null, null);

    /// <summary>
    /// The code as its own gate measures it, with coverage. Only its scores and its coverage are judged.
    /// </summary>
    public static GatedScan WithCoverage(ScanRequest request, Terminal terminal)
    {
        var settings = SettingsFile.Near(request.Paths[0]);
        var filled = settings is null ? request : request.FilledFrom(settings);
        return AsGiven(filled with { Baseline = null, FailOn = null }, settings, terminal);
    }

    /// <summary>For a request that the settings have already filled.</summary>
    public static GatedScan AsGiven(ScanRequest request, SettingsFile? settings, Terminal terminal) =>
        new ScanRun(request, settings, terminal).Run();

    private GatedScan Run()
    {
        var baseline = Stored();
        var plain = Measure(options);
        var wide = new CrossFileChecks(plain, Changed(plain, options), options, request.BindsDesign);
        var scan = wide.Whole();
        if (request.WriteBaseline is { } target)
            baseline = Accept(scan, target);
        if (request.PruneBaseline)
            baseline = Prune(baseline!, scan);

        var match = baseline is null ? null : new BaselineMatch(baseline.Entries, scan);
        var change = wide.Changed();
        var further = new FurtherResults(
            wide,
            options.MapsCoverage ? new(request.Coverage.Reports, scan, change) : null
        );
        var epsilon = request.Efficiency ? Efficiency.Measure(scan) : null;
        var result = new GatedScan(scan, gate, match, change, further) { Epsilon = epsilon };

        // The second scan is needed only where something would count against the code.
        if (baseline is null || baseline.Edition == Edition.Current || result is { NewFindings: [], Failures: [] })
            return result;
        return new(scan, gate, match, change, further, FirstEdition(baseline, match!, scan)) { Epsilon = epsilon };
    }

    private Scan Measure(ScanOptions how)
    {
        var scan = Scanner.Run(request.Paths.Count > 0 ? request.Paths : ["."], how);
        return request.Imports.Count > 0 ? SarifImport.Add(scan, request.Imports, how) : scan;
    }

    private ChangedCode? Changed(Scan scan, ScanOptions how) =>
        request.Since is null ? null : ChangedCode.Since(request.Since, scan, how);

    // Where that edition found nothing to measure, all is new to it.
    private Scan EarlierScan(Scan scan, Edition edition)
    {
        try
        {
            return Measure(options with { Edition = edition, FindsCopies = false, MapsCoverage = false });
        }
        catch (InputException)
        {
            return scan with { Files = [] };
        }
    }

    private EarlierEditionView FirstEdition(Baseline baseline, BaselineMatch match, Scan scan)
    {
        var earlier = EarlierScan(scan, baseline.Edition);
        var earlierMatch = new BaselineMatch(baseline.Entries, earlier);
        match.KeepUnlessFixedIn(earlierMatch);
        return new(Changed(earlier, options with { Edition = baseline.Edition })?.Scan ?? earlier, earlierMatch);
    }

    private Baseline? Stored()
    {
        if (request is { Baseline: { } file, WriteBaseline: null })
            return Baseline.Read(file);
        if (request.PruneBaseline)
            throw new InputException("--prune-baseline needs --baseline FILE, and no --write-baseline");
        return null;
    }

    private Baseline Accept(Scan scan, string file)
    {
        var baseline = Baseline.FromScan(scan);
        baseline.Write(file);
        options.Terminal.WriteNote($"Wrote {CountOf(baseline.Entries.Count, "finding")} to {file}.");
        return baseline;
    }

    // A baseline keeps its edition, so it is pruned as that edition sees the code.
    private Baseline Prune(Baseline baseline, Scan scan)
    {
        var match = new BaselineMatch(
            baseline.Entries,
            baseline.Edition == Edition.Current ? scan : EarlierScan(scan, baseline.Edition)
        );
        var pruned = baseline with { Entries = match.Kept };
        pruned.Write(request.Baseline!);
        options.Terminal.WriteNote($"Removed {CountOf(match.Fixed.Count, "fixed entry")} from {request.Baseline}.");
        return pruned;
    }
}
