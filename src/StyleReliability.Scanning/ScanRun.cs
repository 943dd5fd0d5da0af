using StyleReliability.Input;
using StyleReliability.Input.Files;
using StyleReliability.Scanning.Gates;
using StyleReliability.Scanning.Sources;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Scanning;

/// <summary>A request in; a gated scan out.</summary>
internal static class ScanRun
{
    public static GatedScan Run(ScanRequest request, Terminal terminal)
    {
        var settings = SettingsFile.Near(request.Paths.Count > 0 ? request.Paths[0] : ".");
        if (settings is not null)
            request = request.FilledFrom(settings);
        var options = new ScanOptions(terminal)
        {
            Preset = request.Profile,
            Symbols = [.. request.Symbols.SelectMany(Project.Split)],
            Excludes = request.Excludes,
            SettingsFolder = settings?.Folder,
        };

        var entries = StoredEntries(request);
        var scan = Scanner.Run(request.Paths.Count > 0 ? request.Paths : ["."], options);
        if (request.Imports.Count > 0)
            scan = SarifImport.Add(scan, request.Imports);
        if (request.WriteBaseline is { } target)
            entries = Accept(scan, target, terminal);
        var baseline = entries is null ? null : new BaselineMatch(entries, scan);
        if (request.PruneBaseline)
            baseline = Prune(baseline!, scan, request.Baseline!, terminal);
        var change = request.Since is null ? null : ChangedCode.Since(request.Since, scan, options);
        var gate = new Gate(request.Minimums, request.FailOn);
        return new(scan, gate, baseline, change) { Epsilon = request.Efficiency ? Efficiency.Of(scan) : null };
    }

    /// <summary>A scan with no gate and no settings file, to stand beside an estimate of defects.</summary>
    public static GatedScan Plain(string path, Terminal terminal) =>
        new(Scanner.Run([path], new(terminal)), new([], null), null, null);

    private static List<BaselineEntry>? StoredEntries(ScanRequest request)
    {
        if (request is { Baseline: { } file, WriteBaseline: null })
            return Baseline.Read(file);
        if (request.PruneBaseline)
            throw new InputException("--prune-baseline needs --baseline FILE, and no --write-baseline");
        return null;
    }

    private static List<BaselineEntry> Accept(Scan scan, string file, Terminal terminal)
    {
        var top = scan.Top;
        var entries = scan.Findings.Select(found => BaselineEntry.Of(found, top)).ToList();
        Baseline.Write(file, entries);
        terminal.Say($"Wrote {Counted(entries.Count, "finding")} to {file}.");
        return entries;
    }

    private static BaselineMatch Prune(BaselineMatch match, Scan scan, string file, Terminal terminal)
    {
        Baseline.Write(file, match.Kept);
        terminal.Say($"Removed {Counted(match.Fixed.Count, "fixed entry")} from {file}.");
        return new(match.Kept, scan);
    }
}
