using System.Globalization;
using StyleReliability.Metrics.Rules.Readability;

namespace StyleReliability.Metrics.Catalog;

/// <summary>
/// Works out a file's settings for every rule. A value that cannot be read is listed as a problem, and keeps its
/// default.
/// </summary>
internal sealed class SettingsReader
{
    private const string PresetKey = "stylerel.preset";
    private const string ShowScoresKey = "stylerel.show_scores";
    private const string ImportPrefix = "stylerel.import.";
    private const decimal MaxImportedPoints = 1000;

    private readonly Dictionary<string, int> limits = [];
    private readonly Dictionary<string, ImportedRule> imports = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> chosenLimits = [];
    private readonly List<string> problems = [];
    private readonly SettingsSource source;
    private readonly Preset preset;

    private SettingsReader(SettingsSource source)
    {
        this.source = source;
        preset = ReadPreset();
    }

    public static Settings Read(SettingsSource source) => new SettingsReader(source).Read();

    private Settings Read()
    {
        var showScores = ReadSwitch(ShowScoresKey);
        foreach (var limit in RuleCatalog.Limits)
            limits[limit.Key] = ReadLimit(limit);
        ReadLineLength();

        var ownKeys = source.Values.Keys.Where(key => key.StartsWith(Settings.Prefix, StringComparison.Ordinal));
        foreach (var key in ownKeys.OrderBy(key => key, StringComparer.Ordinal))
            ReadOtherKey(key);

        var rules = RuleCatalog.ForPreset(preset).Where(IsOn).Concat(RuleCatalog.CrossFile).ToList();
        var severities = rules.ToDictionary(
            rule => rule.Id,
            rule => Promoted(rule, ReadSeverity(rule) ?? rule.SeverityIn(preset))
        );
        return new(preset, limits, severities, imports)
        {
            Edition = source.Edition,
            FollowsCode = source.FollowsCode,
            Generated = bool.TryParse(source["generated_code"], out var generated) ? generated : null,
            RulesAtDefaults = new HashSet<string>(rules.Where(IsAtDefaults).Select(rule => rule.Id)),
            ChosenLimits = chosenLimits,
            ShowScores = showScores,
            Problems = problems,
        };
    }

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

    private Severity Promoted(Rule rule, Severity severity) =>
        severity == Severity.Warning && source.IsWarningAnError(rule.Id) ? Severity.Error : severity;

    // A rule that is off is on once it is given a severity by its id.
    private bool IsOn(Rule rule) =>
        IsOnUnnamed(rule)
        || source.SeverityOf(rule.Id) is not (null or ReportDiagnostic.Suppress or ReportDiagnostic.Default);

    private bool IsOnUnnamed(Rule rule) =>
        rule.IsOptIn
            ? source.OptedIn.Contains(rule.Id)
            : !rule.IsStrictOnly || preset is Preset.Strict or Preset.Classic;

    private bool IsAtDefaults(Rule rule) =>
        preset == Preset.Modern
        && ReadSeverity(rule) is null
        && !rule.Limits.Any(limit => chosenLimits.Contains(limit.Key));

    // The team's own limit for lines stands in for ours.
    private void ReadLineLength()
    {
        var key = LongLine.MaxColumns.Key;
        if (source[key] is not null || source[LongLine.EditorConfigKey] is not { } text)
            return;

        var isOff = text.Equals("off", StringComparison.OrdinalIgnoreCase);
        if (isOff)
            limits[key] = int.MaxValue;
        if (isOff || !int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var own) || own == 0)
            return;

        limits[key] = source.Edition.Has(Capability.ShorterLineLength) ? own : Math.Max(own, limits[key]);
        chosenLimits.Add(key);
    }

    private Preset ReadPreset()
    {
        var (origin, text) = source[PresetKey] is { } own
            ? (PresetKey, own)
            : ("StyleReliabilityPreset", source.ProjectPreset?.Trim() ?? "");
        var named = text.Length == 0 ? Preset.Modern : Named<Preset>(text);
        if (named is null)
            problems.Add($"{origin} is '{text}'; use relaxed, modern, strict or classic");
        return source.ForcedPreset ?? named ?? Preset.Modern;
    }

    private bool ReadSwitch(string key)
    {
        if (source[key] is not { } text)
            return false;
        if (!bool.TryParse(text, out var value))
            problems.Add($"{key} is '{text}'; use true or false");
        return value;
    }

    private int ReadLimit(Limit limit)
    {
        var fallback = limit.DefaultFor(preset);
        if (source[limit.Key] is not { } text)
            return fallback;
        if (int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var value) && value > 0)
        {
            chosenLimits.Add(limit.Key);
            return value;
        }

        problems.Add($"{limit.Key} is '{text}'; use a whole number above 0 (until then it stays {fallback})");
        return fallback;
    }

    // The compiler's order: the rule's own entry, then its category's, then the one for all analyzers.
    private Severity? ReadSeverity(Rule rule) =>
        source.SeverityOf(rule.Id) switch
        {
            ReportDiagnostic.Suppress => Severity.None,
            ReportDiagnostic.Hidden => Severity.Silent,
            ReportDiagnostic.Info => Severity.Suggestion,
            ReportDiagnostic.Warn => Severity.Warning,
            ReportDiagnostic.Error => Severity.Error,
            ReportDiagnostic.Default => null,
            _ => BulkSeverity(
                source[$"dotnet_analyzer_diagnostic.category-{rule.Category.ToString().ToLowerInvariant()}.severity"]
            ) ?? BulkSeverity(source["dotnet_analyzer_diagnostic.severity"]),
        };

    private void ReadOtherKey(string key)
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
