namespace StyleReliability.Metrics.Configuration;

/// <summary>What another analyzer's finding costs when it is imported.</summary>
internal sealed record ImportedRule(Category Category, decimal Points);

/// <summary>The limits and severities in force for one file.</summary>
/// <param name="severities">By the id of each rule that is on.</param>
internal sealed class Settings(
    Preset preset,
    Dictionary<string, int> limits,
    Dictionary<string, Severity> severities,
    Dictionary<string, ImportedRule> imports
)
{
    public const string ProblemId = "SR0001";
    public const string Prefix = "stylerel.";

    public Preset Preset => preset;

    /// <summary><c>generated_code</c>, where it is set.</summary>
    public bool? Generated { get; init; }

    public bool ShowScores { get; init; }

    /// <summary>Whether findings carry what it takes to follow them through a change, which only a comparison needs.</summary>
    public bool FollowsCode { get; init; }

    public Edition Edition { private get; init; } = Edition.Current;

    /// <summary>The rules for which the team has chosen no preset, limit or severity.</summary>
    public HashSet<string> RulesAtDefaults { private get; init; } = [];

    public HashSet<string> ChosenLimits { private get; init; } = [];

    /// <summary>The values that could not be read, and so keep their defaults.</summary>
    public IReadOnlyList<string> Problems { get; init; } = [];

    public int this[Limit limit] => limits[limit.Key];

    public bool Sees(Capability capability) => Edition.Has(capability);

    /// <summary>Whether the team gave the limit a value, even if that is its default.</summary>
    public bool IsChosen(Limit limit) => ChosenLimits.Contains(limit.Key);

    public bool IsOn(string ruleId) => severities.ContainsKey(ruleId);

    public Severity SeverityOf(string ruleId) => severities[ruleId];

    /// <summary>That of a finding which is not clearly worth a warning, such as one just over its limit.</summary>
    public Severity BorderlineSeverityOf(string ruleId) =>
        RulesAtDefaults.Contains(ruleId) && SeverityOf(ruleId) > Severity.Suggestion
            ? Severity.Suggestion
            : SeverityOf(ruleId);

    public ImportedRule? Imported(string ruleId) => imports.TryGetValue(ruleId, out var rule) ? rule : null;
}
