using System.Globalization;
using StyleReliability.Metrics.Rules.Readability;

namespace StyleReliability.Metrics.Configuration;

/// <summary>What another analyzer's finding costs when it is imported.</summary>
internal sealed record ImportedRule(Category Category, decimal Points);

/// <summary>
/// The limits and severities in force for one file. A value that cannot be read is listed in <see cref="Problems"/> and
/// keeps its default.
/// </summary>
internal sealed class Settings
{
    public const string ProblemId = "SR0001";
    public const string Prefix = "stylerel.";
    private const string PresetKey = "stylerel.preset";
    private const string ShowScoresKey = "stylerel.show_scores";
    private const string ImportPrefix = "stylerel.import.";
    private const decimal MaxImportedPoints = 1000;

    private readonly Dictionary<string, int> limits = [];
    private readonly Dictionary<string, Severity> severities = [];
    private readonly Dictionary<string, ImportedRule> imports = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<string> problems = [];

    public Settings(SettingsSource source)
    {
        Preset = ReadPreset(source);
        IsFirstEdition = source.IsFirstEdition;
        Generated = bool.TryParse(source["generated_code"], out var generated) ? generated : null;
        ShowScores = ReadSwitch(source, ShowScoresKey);
        foreach (var limit in RuleCatalog.Limits)
            limits[limit.Key] = ReadLimit(source, limit);
        ReadLineLength(source);
        Rules =
            Preset == Preset.Classic ? RuleCatalog.Classic : [.. RuleCatalog.Modern.Where(rule => IsOn(source, rule))];
        foreach (var rule in Rules.Concat(RuleCatalog.CrossFile))
            severities[rule.Id] = Promoted(source, rule, ReadSeverity(source, rule));
        foreach (
            var key in source
                .Values.Keys.Where(key => key.StartsWith(Prefix, StringComparison.Ordinal))
                .OrderBy(key => key, StringComparer.Ordinal)
        )
        {
            ReadOtherKey(source, key);
        }
    }

    public Preset Preset { get; }

    /// <summary><c>generated_code</c>, where it is set.</summary>
    public bool? Generated { get; }

    public bool ShowScores { get; }

    /// <summary>
    /// Whether only what release 1.0.0 could find is reported, so that one of its baselines can be judged.
    /// </summary>
    public bool IsFirstEdition { get; }

    public IReadOnlyList<Rule> Rules { get; }

    public IReadOnlyList<string> Problems => problems;

    public int this[Limit limit] => limits[limit.Key];

    public Severity SeverityOf(Rule rule) => severities[rule.Id];

    public ImportedRule? Imported(string ruleId) => imports.TryGetValue(ruleId, out var rule) ? rule : null;

    private static T? Named<T>(string text)
        where T : struct =>
        text.All(char.IsLetter) && Enum.TryParse<T>(text, ignoreCase: true, out var value) ? value : null;

    private static Severity? BulkSeverity(string? text) =>
        text?.ToLowerInvariant() switch
        {
            null => null,
            "refactoring" => Severity.Silent,
            var name => Named<Severity>(name),
        };

    private static Severity Promoted(SettingsSource source, Rule rule, Severity severity) =>
        severity == Severity.Warning && source.IsWarningAnError(rule.Id) ? Severity.Error : severity;

    // A rule that only "strict" has is on elsewhere once it is given a severity by its id.
    private bool IsOn(SettingsSource source, Rule rule) =>
        !rule.IsStrictOnly
        || Preset == Preset.Strict
        || source.SeverityOf(rule.Id) is not (null or ReportDiagnostic.Suppress or ReportDiagnostic.Default);

    // The team's own limit for lines stands in for ours.
    private void ReadLineLength(SettingsSource source)
    {
        var key = LongLine.MaxColumns.Key;
        if (source[key] is not null || source[LongLine.EditorConfigKey] is not { } text)
            return;

        var isOff = text.Equals("off", StringComparison.OrdinalIgnoreCase);
        if (isOff)
            limits[key] = int.MaxValue;
        else if (int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var own) && own > 0)
            limits[key] = IsFirstEdition ? Math.Max(own, limits[key]) : own;
    }

    private Preset ReadPreset(SettingsSource source)
    {
        var (origin, text) = source[PresetKey] is { } own
            ? (PresetKey, own)
            : ("StyleReliabilityPreset", source.ProjectPreset?.Trim() ?? "");
        var preset = text.Length == 0 ? Preset.Modern : Named<Preset>(text);
        if (preset is null)
            problems.Add($"{origin} is '{text}'; use relaxed, modern, strict or classic");
        return source.ForcedPreset ?? preset ?? Preset.Modern;
    }

    private bool ReadSwitch(SettingsSource source, string key)
    {
        if (source[key] is not { } text)
            return false;
        if (!bool.TryParse(text, out var value))
            problems.Add($"{key} is '{text}'; use true or false");
        return value;
    }

    private int ReadLimit(SettingsSource source, Limit limit)
    {
        var fallback = limit.DefaultFor(Preset);
        if (source[limit.Key] is not { } text)
            return fallback;
        if (int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var value) && value > 0)
            return value;
        problems.Add($"{limit.Key} is '{text}'; use a whole number above 0 (until then it stays {fallback})");
        return fallback;
    }

    // The compiler's order: the rule's own entry, then its category's, then the one for all analyzers.
    private Severity ReadSeverity(SettingsSource source, Rule rule) =>
        source.SeverityOf(rule.Id) switch
        {
            ReportDiagnostic.Suppress => Severity.None,
            ReportDiagnostic.Hidden => Severity.Silent,
            ReportDiagnostic.Info => Severity.Suggestion,
            ReportDiagnostic.Warn => Severity.Warning,
            ReportDiagnostic.Error => Severity.Error,
            ReportDiagnostic.Default => rule.SeverityIn(Preset),
            _ => BulkSeverity(
                source[$"dotnet_analyzer_diagnostic.category-{rule.Category.ToString().ToLowerInvariant()}.severity"]
            )
                ?? BulkSeverity(source["dotnet_analyzer_diagnostic.severity"])
                ?? rule.SeverityIn(Preset),
        };

    private void ReadOtherKey(SettingsSource source, string key)
    {
        if (key is PresetKey or ShowScoresKey || limits.ContainsKey(key) || source[key] is not { } text)
            return;
        if (!key.StartsWith(ImportPrefix, StringComparison.Ordinal))
        {
            problems.Add(
                $"{key} is not a setting; "
                    + $"did you mean {Spelling.Nearest(key, [.. limits.Keys, PresetKey, ShowScoresKey])}?"
            );
            return;
        }

        var parts = text.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries);
        var points =
            parts.Length == 2
            && decimal.TryParse(parts[1], NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var read)
                ? read
                : -1;
        if (points is >= 0 and <= MaxImportedPoints && Named<Category>(parts[0]) is { } category)
            imports[key.Substring(ImportPrefix.Length)] = new(category, points);
        else
            problems.Add(
                $"{key} is '{text}'; give modularity, structure or readability and the points, such as 'structure, 0.5'"
            );
    }
}
