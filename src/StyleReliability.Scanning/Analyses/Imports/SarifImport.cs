using Microsoft.CodeAnalysis.Text;
using StyleReliability.Input.Files;
using StyleReliability.Metrics.Configuration;
using StyleReliability.Metrics.Results;
using StyleReliability.Metrics.Rules;
using StyleReliability.Metrics.Syntax;
using StyleReliability.Scanning.Measuring;
using StyleReliability.Scanning.Sources;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Scanning.Analyses.Imports;

/// <summary>Adds other analyzers' findings to a scan.</summary>
internal static class SarifImport
{
    private const int RulesNamed = 4;

    public static Scan Add(Scan scan, IReadOnlyList<string> logs, ScanOptions options)
    {
        var results = FileSet
            .Expand(logs, "SARIF log", IsLog)
            .SelectMany(log => SarifLog.Read(log, options.Sees(Capability.SarifReferences)))
            .Distinct()
            .ToList();
        var files = new LoggedFiles(scan);
        var placed = results.ToLookup(result => files.Find(result.Path));
        var merged = scan.Files.ConvertAll(file => placed.Contains(file) ? Merge(file, placed[file]) : file);
        var unmapped = placed
            .Where(group => group.Key is not null)
            .SelectMany(group => group.Where(result => group.Key!.Settings.Imported(result.Rule) is null))
            .ToList();
        var outside = placed[null].Count();
        var rules = unmapped.Select(result => result.Rule).Distinct().Order(StringComparer.Ordinal).ToList();
        var note =
            $"Imported {CountOf(results.Count - outside - unmapped.Count, "finding")}"
            + (outside > 0 ? $"; left out {outside} in files that were not scanned" : "")
            + (
                rules.Count > 0
                    ? $"; left out {unmapped.Count} of {FirstFew(rules, RulesNamed)}, "
                        + "which no 'stylerel.import.ID = category, points' setting maps"
                    : ""
            );
        return scan with { Files = merged, Notes = [.. scan.Notes, note] };
    }

    private static bool IsLog(string path) =>
        Paths.HasExtension(path, ".sarif") || Paths.HasExtension(path, ".sarif.json");

    private static ScannedFile Merge(ScannedFile file, IEnumerable<ImportedResult> results)
    {
        var procedures = file.Measure.Procedures;
        var byLine = new IntervalIndex(procedures.Select(procedure => (procedure.Line, procedure.LastLine + 1)));
        var imported =
            from result in results
            let cost = file.Settings.Imported(result.Rule)
            where cost is not null
            let owner = byLine.LastHolding(result.Place.Line)
            select new Finding(result.Rule, cost.Category, result.Severity, cost.Points, result.Message)
            {
                Start = result.Place,
                End = result.Place,
                Procedure = owner,
                Type = owner < 0 ? -1 : procedures[owner].Type,
                Fingerprint = FindingCollector.Hash(SourceText.From(result.Message), new(0, result.Message.Length)),
            };
        var all = file
            .Measure.AllFindings.Concat(imported)
            .OrderBy(finding => (finding.Start.Line, finding.Start.Column));
        return file with { Measure = file.Measure with { AllFindings = [.. all] } };
    }
}
