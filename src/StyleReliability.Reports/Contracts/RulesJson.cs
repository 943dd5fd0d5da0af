namespace StyleReliability.Reports.Contracts;

/// <summary>What <c>explain</c> writes.</summary>
internal sealed record RulesJson(IEnumerable<RuleJson> Rules) : ReportJson;

internal sealed record RuleJson(string Rule, string Markdown);
