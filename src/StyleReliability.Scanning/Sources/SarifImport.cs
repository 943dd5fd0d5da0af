using System.Text.Json;
using Microsoft.CodeAnalysis.Text;
using StyleReliability.Input.Files;
using StyleReliability.Metrics.Configuration;
using StyleReliability.Metrics.Results;
using StyleReliability.Metrics.Rules;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Scanning.Sources;

/// <summary>
/// Adds other analyzers' findings to a scan. It reads SARIF 2.1, and the 1.0 that the compiler writes by default.
/// </summary>
internal static class SarifImport
{
    private const int RulesNamed = 4;

    public static Scan Add(Scan scan, IReadOnlyList<string> logs)
    {
        var results = logs.SelectMany(log => InputFile.ReadJson(log, "a SARIF log", root => Results(root).ToList()))
            .Distinct()
            .ToList();
        var files = scan.Files.ToLookup(file => Path.GetFileName(file.Path));
        var top = scan.Top;
        var placed = results.ToLookup(result =>
            files[Path.GetFileName(result.Path)]
                .Where(file => IsSame(file, result.Path, top))
                .MaxBy(file => file.Path.Length)
        );
        var merged = scan.Files.ConvertAll(file => placed.Contains(file) ? Merge(file, placed[file]) : file);
        var unmapped = placed
            .Where(group => group.Key is not null)
            .SelectMany(group => group.Where(result => group.Key!.Settings.Imported(result.Rule) is null))
            .ToList();
        var outside = placed[null].Count();
        var rules = unmapped.Select(result => result.Rule).Distinct().Order(StringComparer.Ordinal).ToList();
        var note =
            $"Imported {Counted(results.Count - outside - unmapped.Count, "finding")}"
            + (outside > 0 ? $"; left out {outside} in files that were not scanned" : "")
            + (
                rules.Count > 0
                    ? $"; left out {unmapped.Count} of {FirstFew(rules, RulesNamed)}, "
                        + "which no 'stylerel.import.ID = category, points' setting maps"
                    : ""
            );
        return scan with { Files = merged, Notes = [.. scan.Notes, note] };
    }

    // A log from another machine has other folders above the repository.
    private static bool IsSame(ScannedFile file, string path, string top) =>
        path == file.Path
        || path == file.FullPath.Replace('\\', '/')
        || (!File.Exists(path) || !Path.IsPathRooted(path))
            && ("/" + path).EndsWith("/" + Paths.Relative(top, file.FullPath), StringComparison.Ordinal);

    private static IEnumerable<Result> Results(JsonElement root) =>
        from run in root.GetProperty("runs").EnumerateArray()
        from result in run.Find("results")?.EnumerateArray().ToList() ?? []
        where (result.Find("suppressions") ?? result.Find("suppressionStates"))?.GetArrayLength() is null or 0
        let rule = (result.Find("ruleId") ?? result.Find("rule", "id"))?.GetString() ?? ""
        where RuleBook.Find(rule) is null
        from location in result.Find("locations")?.EnumerateArray().Take(1) ?? []
        let place = location.Find("physicalLocation") ?? location.Find("resultFile") ?? location
        let uri = (place.Find("artifactLocation", "uri") ?? place.Find("uri"))?.GetString() ?? ""
        select new Result(
            rule,
            (
                Uri.TryCreate(uri, UriKind.Absolute, out var absolute)
                    ? absolute.LocalPath
                    : Uri.UnescapeDataString(uri)
            ).Replace('\\', '/'),
            new(
                Math.Max(1, place.Find("region", "startLine")?.GetInt32() ?? 1),
                Math.Max(1, place.Find("region", "startColumn")?.GetInt32() ?? 1)
            ),
            result.Find("level")?.GetString() switch
            {
                "error" => Severity.Error,
                "note" or "none" => Severity.Suggestion,
                _ => Severity.Warning,
            },
            (result.Find("message", "text") ?? result.Find("message"))?.ToString() ?? rule
        );

    private static ScannedFile Merge(ScannedFile file, IEnumerable<Result> results)
    {
        var procedures = file.Measure.Procedures.ToList();
        var imported =
            from result in results
            let cost = file.Settings.Imported(result.Rule)
            where cost is not null
            let owner = procedures.FindLastIndex(procedure =>
                procedure.Line <= result.Place.Line && result.Place.Line <= procedure.LastLine
            )
            select new Finding(result.Rule, cost.Category, result.Severity, cost.Points, result.Message)
            {
                Start = result.Place,
                End = result.Place,
                Procedure = owner,
                Type = owner < 0 ? -1 : procedures[owner].Type,
                Fingerprint = FindingList.Hash(SourceText.From(result.Message), new(0, result.Message.Length)),
            };
        var all = file
            .Measure.AllFindings.Concat(imported)
            .OrderBy(finding => (finding.Start.Line, finding.Start.Column));
        return file with { Measure = file.Measure with { AllFindings = [.. all] } };
    }

    private sealed record Result(string Rule, string Path, Place Place, Severity Severity, string Message);
}
