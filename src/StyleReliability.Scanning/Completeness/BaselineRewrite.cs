using StyleReliability.Input;
using StyleReliability.Input.Files;
using StyleReliability.Metrics.Baselines;
using StyleReliability.Scanning.Analyses.Coverage.Reading;
using StyleReliability.Scanning.Baselines;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Scanning.Completeness;

/// <summary>A scan that may write or prune a baseline. Entries of code that it could not measure are kept.</summary>
internal static class BaselineRewrite
{
    private const int NamedFiles = 6;

    public static ScanResult Run(ScanRequest request)
    {
        var file = request.WriteBaseline ?? (request.PruneBaseline ? request.Baseline : null);
        var before = file is null ? null : ReadIfUsable(file);

        // A scan writes its baseline before it reads the coverage.
        if (request.WriteBaseline is not null)
            CoverageFiles.Find(request.CoverageReports).ForEach(OverwriteGuard.BeforeReading);

        var result = ScanRun.Run(request);
        if (before is not null)
            Restore(EntriesOfUnmeasured(before, result), file!, request.Options.Terminal);
        return result;
    }

    // Writing a baseline again is the cure for one that cannot be read.
    private static Baseline? ReadIfUsable(string file)
    {
        try
        {
            return new FileInfo(file) is { Exists: true, Length: > 0 } ? Baseline.Read(file) : null;
        }
        catch (InputException)
        {
            return null;
        }
    }

    private static List<BaselineEntry> EntriesOfUnmeasured(Baseline baseline, ScanResult result)
    {
        var gaps = ScanGaps.InWhole(result).Select(gap => gap.Scope).ToHashSet();
        var top = result.Scan.RepositoryRoot;
        return baseline.Entries.FindAll(entry =>
            Paths.SelfAndAncestors(Path.GetFullPath(entry.File, top)).Any(gaps.Contains)
        );
    }

    private static void Restore(List<BaselineEntry> entries, string file, Terminal terminal)
    {
        if (entries.Count == 0)
            return;

        var written = Baseline.Read(file);
        var present = written.Entries.Select(entry => (entry.File, entry.Owner, entry.Rule)).ToHashSet();
        var lost = entries.FindAll(entry => !present.Contains((entry.File, entry.Owner, entry.Rule)));
        if (lost.Count == 0)
            return;

        (written with { Entries = [.. written.Entries, .. lost] }).Write(file);
        var names = lost.Select(entry => entry.File).Distinct().ToList();
        terminal.WriteNote(
            $"Kept {CountOf(lost.Count, "entry")} of code that could not be measured: {FirstFew(names, NamedFiles)}."
        );
    }
}
