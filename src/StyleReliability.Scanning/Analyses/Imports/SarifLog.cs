using System.Text.Json;
using StyleReliability.Input.Files;
using StyleReliability.Metrics.Catalog;
using StyleReliability.Metrics.Configuration;
using StyleReliability.Metrics.Syntax;

namespace StyleReliability.Scanning.Analyses.Imports;

/// <summary>Another analyzer's finding.</summary>
/// <param name="Path">Full where the log says so, with forward slashes.</param>
internal sealed record ImportedResult(string Rule, string Path, LineColumn Place, Severity Severity, string Message);

/// <summary>Reads one run of a SARIF 2.1 log, or of the 1.0 that the compiler writes by default.</summary>
internal sealed class SarifLog
{
    private const int MaxBaseUriChain = 20;

    private readonly JsonElement run;
    private readonly bool followsReferences;
    private readonly List<JsonElement> rules;
    private readonly List<JsonElement> artifacts;
    private readonly Dictionary<string, string?> levels = [];

    private SarifLog(JsonElement run, bool followsReferences)
    {
        this.run = run;
        this.followsReferences = followsReferences;
        rules = Items(run, "tool", "driver", "rules");
        artifacts = Items(run, "artifacts");
        foreach (
            var rule in rules.Concat(
                Items(run, "tool", "extensions").SelectMany(extension => Items(extension, "rules"))
            )
        )
            levels.TryAdd(Text(rule, "id") ?? "", Text(rule, "defaultConfiguration", "level"));
        if (run.Find("rules") is not { ValueKind: JsonValueKind.Object } firstVersion)
            return;

        foreach (var rule in firstVersion.EnumerateObject())
            levels.TryAdd(rule.Name, Text(rule.Value, "defaultLevel"));
    }

    public static List<ImportedResult> Read(string path, bool followsReferences) =>
        InputFile.ReadJson(path, "a SARIF log", root =>
            root.GetProperty("runs")
                .EnumerateArray()
                .SelectMany(run => new SarifLog(run, followsReferences).Results())
                .ToList()
        );

    private static List<JsonElement> Items(JsonElement element, params string[] path) =>
        element.Find(path)?.EnumerateArray().ToList() ?? [];

    private static string? Text(JsonElement element, params string[] path) => element.Find(path)?.GetString();

    // A check that passed, a finding that has gone since the last run, and a suppressed one are no findings.
    private static bool IsProblem(JsonElement result)
    {
        var suppressions = Items(result, "suppressions").Concat(Items(result, "suppressionStates"));
        var isSuppressed = suppressions.Any(suppression => Text(suppression, "status") is null or "accepted");
        return !isSuppressed
            && Text(result, "kind") is null or "fail"
            && Text(result, "baselineState") != "absent"
            && Text(result, "level") is not ("pass" or "notApplicable");
    }

    private static string Decoded(string uri) =>
        (
            Uri.TryCreate(uri, UriKind.Absolute, out var absolute) ? absolute.LocalPath : Uri.UnescapeDataString(uri)
        ).Replace('\\', '/');

    private IEnumerable<ImportedResult> Results()
    {
        foreach (var result in Items(run, "results").Where(IsProblem))
        {
            var rule = RuleOf(result);
            if (!followsReferences && Items(result, "suppressions").Count > 0)
                continue;
            if (RuleCatalog.Find(rule) is not null || Items(result, "locations") is not [var location, ..])
                continue;

            var place = location.Find("physicalLocation") ?? location.Find("resultFile") ?? location;
            int Position(string name) => Math.Max(1, place.Find("region", name)?.GetInt32() ?? 1);
            var severity = (Text(result, "level") ?? levels.GetValueOrDefault(rule)) switch
            {
                "error" => Severity.Error,
                "note" or "none" => Severity.Suggestion,
                _ => Severity.Warning,
            };
            var message = (result.Find("message", "text") ?? result.Find("message"))?.ToString() ?? rule;
            yield return new(
                rule,
                PathOf(place.Find("artifactLocation") ?? place),
                new(Position("startLine"), Position("startColumn")),
                severity,
                message
            );
        }
    }

    private string RuleOf(JsonElement result)
    {
        var index = followsReferences
            ? (result.Find("ruleIndex") ?? result.Find("rule", "index"))?.GetInt32() ?? -1
            : -1;
        return Text(result, "ruleId")
            ?? Text(result, "rule", "id")
            ?? Text(rules.ElementAtOrDefault(index), "id")
            ?? "";
    }

    // A location may be relative to a base, which may be relative to another.
    private string PathOf(JsonElement location)
    {
        if (!followsReferences)
            return Decoded(Text(location, "uri") ?? "");
        if (Text(location, "uri") is null && location.Find("index") is { } index)
            location = artifacts.ElementAtOrDefault(index.GetInt32()).Find("location") ?? location;

        var uri = Text(location, "uri") ?? "";
        for (var step = 0; step < MaxBaseUriChain && !Uri.TryCreate(uri, UriKind.Absolute, out _); step++)
        {
            if (Text(location, "uriBaseId") is not { } id || run.Find("originalUriBaseIds", id) is not { } outer)
                break;

            uri = (Text(outer, "uri") is { } start ? start.TrimEnd('/') + "/" : "") + uri;
            location = outer;
        }

        return Decoded(uri);
    }
}
