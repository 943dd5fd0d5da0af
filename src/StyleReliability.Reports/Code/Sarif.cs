using StyleReliability.Gating;
using StyleReliability.Input.Files;
using StyleReliability.Metrics.Catalog;
using StyleReliability.Metrics.Configuration;
using StyleReliability.Scanning;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reports.Code;

/// <summary>SARIF 2.1.0, within the limits of GitHub's code scanning.</summary>
internal static class Sarif
{
    public const int MaxResults = 25_000;

    private const int MaxDescriptionLength = 1000;

    public static Map Of(ScanResult result, Judgement judgement)
    {
        var all = CiFinding.List(result);
        var findings = all.Take(MaxResults).ToList();
        var rules = findings.Select(item => item.Finding.Rule).Distinct().Order(StringComparer.Ordinal).ToList();
        string[] cut =
            all.Count > MaxResults ? [$"Only the {MaxResults:N0} gravest of {all.Count:N0} findings are listed."] : [];
        var notices = GateWording
            .Caveats(result, judgement)
            .Concat(cut)
            .Concat(judgement.Missed.Select(GateWording.Explain));
        var driver = new Map
        {
            ["name"] = "stylerel",
            ["version"] = typeof(Sarif).Assembly.GetName().Version!.ToString(fieldCount: 3),
            ["rules"] = rules.Select(Describe),
        };
        var invocation = new Map
        {
            ["executionSuccessful"] = true,
            ["toolExecutionNotifications"] = notices.Select(text => new Map { ["message"] = Text(text) }),
        };
        var run = new Map
        {
            ["tool"] = new Map { ["driver"] = driver },
            ["invocations"] = new[] { invocation },
            ["columnKind"] = "utf16CodeUnits",
            ["results"] = findings.Select(item => Result(item, rules.IndexOf(item.Finding.Rule))),
            ["properties"] = new Map
            {
                ["scores"] = ScanJson.Scores(result.Totals.All.Tally),
                ["productScores"] = ScanJson.Scores(result.Totals.Product.Tally),
                ["testScores"] = ScanJson.Scores(result.Totals.Tests.Tally),
            },
        };
        return new()
        {
            ["$schema"] = "https://json.schemastore.org/sarif-2.1.0.json",
            ["version"] = "2.1.0",
            ["runs"] = new[] { run },
        };
    }

    private static Map Text(string text) => new() { ["text"] = text };

    private static string Level(Severity severity) => SeverityWords.Sarif[severity];

    private static Map Describe(string id)
    {
        var rule = RuleCatalog.Find(id);
        var entry = RuleReference.Find(id)?.Split("\n\n", 2)[^1]
            ?? "A finding that was imported from another analyzer.";
        return new()
        {
            ["id"] = id,
            ["shortDescription"] = Text(rule?.Title ?? id),
            ["fullDescription"] = Text(
                Truncate(
                    entry.Split("\n\n").ElementAtOrDefault(1)?.ReplaceLineEndings(" ") ?? entry,
                    MaxDescriptionLength
                )
            ),
            ["help"] = new Map { ["text"] = entry, ["markdown"] = entry },
            ["defaultConfiguration"] = new Map { ["level"] = Level(rule?.Severity ?? Severity.Warning) },
            ["properties"] = new Map
            {
                ["tags"] = new[] { "maintainability", rule is null ? "imported" : KebabCase(rule.Category) },
            },
        };
    }

    private static Map Result(CiFinding item, int ruleIndex)
    {
        var start = item.Finding.Start;
        var end = item.Finding.End;
        var place = new Map
        {
            ["artifactLocation"] = new Map
            {
                ["uri"] = string.Join('/', item.Path.Split('/').Select(Uri.EscapeDataString)),
                ["uriBaseId"] = "%SRCROOT%",
            },
            ["region"] = new Map
            {
                ["startLine"] = start.Line,
                ["startColumn"] = start.Column,
                ["endLine"] = end.Line,
                ["endColumn"] = end.Column,
            },
        };

        // In a SARIF message, brackets would make a link.
        var message = item.Finding.Message.Replace("](", "\\](", StringComparison.Ordinal);
        return new()
        {
            ["ruleId"] = item.Finding.Rule,
            ["ruleIndex"] = ruleIndex,
            ["level"] = Level(item.Finding.Severity),
            ["message"] = Text(message),
            ["locations"] = new[] { new Map { ["physicalLocation"] = place } },
            // GitHub's uploader works out primaryLocationLineHash itself, and warns of any other value.
            ["partialFingerprints"] = new Map { ["stylerel/v1"] = item.Fingerprint },
        };
    }
}
