using StyleReliability.Gating;
using StyleReliability.Metrics.Catalog;
using StyleReliability.Metrics.Configuration;
using StyleReliability.Reports.Contracts;
using StyleReliability.Scanning;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reports.Code;

/// <summary>SARIF 2.1.0, within the limits of GitHub's code scanning.</summary>
internal static class Sarif
{
    public const int MaxResults = 25_000;

    private const int MaxDescriptionLength = 1000;

    public static SarifJson Create(ScanResult result, Judgement judgement)
    {
        var all = CiFinding.List(result);
        var findings = all.Take(MaxResults).ToList();
        var rules = findings.Select(item => item.Finding.Rule).Distinct().Order(StringComparer.Ordinal).ToList();
        string[] cut =
            all.Count > MaxResults ? [$"Only the {MaxResults:N0} gravest of {all.Count:N0} findings are listed."] : [];
        var notices = GateWording.Caveats(result, judgement).Concat(cut).Concat(GateWording.Failures(judgement));
        var version = typeof(Sarif).Assembly.GetName().Version!.ToString(fieldCount: 3);
        var totals = result.Totals;
        var run = new SarifRun(
            new(new("stylerel", version, rules.Select(Describe))),
            [new(ExecutionSuccessful: true, notices.Select(text => new SarifNotification(new(text))))],
            ColumnKind: "utf16CodeUnits",
            findings.Select(item => Result(item, rules.IndexOf(item.Finding.Rule))),
            new(
                RatingsJson.From(totals.All.Ratings),
                ScoresJson.From(totals.All.Tally),
                ScoresJson.From(totals.Product.Tally),
                ScoresJson.From(totals.Tests.Tally)
            )
        );
        return new("https://json.schemastore.org/sarif-2.1.0.json", Version: "2.1.0", [run]);
    }

    private static string Level(Severity severity) => SeverityWords.Sarif[severity];

    private static SarifRule Describe(string id)
    {
        var rule = RuleCatalog.Find(id);
        var entry = RuleReference.Find(id)?.Split("\n\n", 2)[^1]
            ?? "A finding that was imported from another analyzer.";
        var summary = entry.Split("\n\n").ElementAtOrDefault(1)?.ReplaceLineEndings(" ") ?? entry;
        return new(
            id,
            ShortDescription: new(rule?.Title ?? id),
            FullDescription: new(Truncate(summary, MaxDescriptionLength)),
            Help: new(Text: entry, Markdown: entry),
            DefaultConfiguration: new(Level(rule?.Severity ?? Severity.Warning)),
            Properties: new(["maintainability", rule is null ? "imported" : KebabCase(rule.Category)])
        );
    }

    private static SarifResult Result(CiFinding item, int ruleIndex)
    {
        var finding = item.Finding;
        var uri = string.Join('/', item.Path.Split('/').Select(Uri.EscapeDataString));
        var region = new SarifRegion(finding.Start.Line, finding.Start.Column, finding.End.Line, finding.End.Column);
        var location = new SarifPhysicalLocation(new(uri, UriBaseId: "%SRCROOT%"), region);

        // In a SARIF message, brackets would make a link.
        var message = finding.Message.Replace("](", "\\](", StringComparison.Ordinal);
        return new(
            finding.Rule,
            ruleIndex,
            Level(finding.Severity),
            new(message),
            [new(location)],
            new(item.Fingerprint)
        );
    }
}
