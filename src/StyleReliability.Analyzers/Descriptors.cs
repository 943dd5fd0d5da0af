using System.Collections.Immutable;
using StyleReliability.Metrics.Catalog;
using StyleReliability.Metrics.Rules.Design;

namespace StyleReliability.Analyzers;

/// <summary>The rules as the compiler knows them.</summary>
internal static class Descriptors
{
    public static readonly DiagnosticDescriptor BadSetting = Describe(
        Settings.ProblemId,
        "Setting cannot be read",
        "Configuration",
        Severity.Warning
    );
    public static readonly DiagnosticDescriptor Scores = Describe(
        "SR0002",
        "Scores of a type or procedure",
        "Scores",
        Severity.Suggestion
    );

    public static readonly DiagnosticDescriptor BelowMinimum = Describe(
        "SR0003",
        "Score is below the project's minimum",
        "Scores",
        Severity.Error,
        WellKnownDiagnosticTags.CompilationEnd
    );

    private static readonly Dictionary<string, DiagnosticDescriptor> ByRuleId = RuleCatalog
        .All.Except(RuleCatalog.CrossFile)
        .ToDictionary(rule => rule.Id, rule => Describe(rule.Id, rule.Title, rule.Category.ToString(), rule.Severity));

    public static ImmutableArray<DiagnosticDescriptor> All { get; } =
        ImmutableArray.Create(BadSetting, Scores, BelowMinimum).AddRange(ByRuleId.Values);

    public static ImmutableArray<DiagnosticDescriptor> DesignRules { get; } =
        ImmutableArray.CreateRange(
            RuleCatalog.CrossFile.Where(rule => rule is TypeRule or LargeExpression).Select(DescribeAsOff)
        );

    public static Diagnostic CreateForDesignRule(Rule rule, string message, Location location) =>
        Diagnostic.Create(DesignRules.First(descriptor => descriptor.Id == rule.Id), location, message);

    public static Diagnostic Create(Finding finding, Severity severity, Location location) =>
        Diagnostic.Create(ByRuleId[finding.Rule], location, Level(severity), null, null, finding.Message);

    private static DiagnosticDescriptor Describe(
        string id,
        string title,
        string category,
        Severity severity,
        params string[] tags
    ) =>
        new(
            id,
            title,
            "{0}",
            category,
            Level(severity),
            isEnabledByDefault: true,
            $"{title}. 'stylerel explain {id}' says more.",
            customTags: tags
        );

    private static DiagnosticDescriptor DescribeAsOff(Rule rule) =>
        new(
            rule.Id,
            rule.Title,
            "{0}",
            rule.Category.ToString(),
            Level(rule.Severity),
            isEnabledByDefault: false,
            $"{rule.Title}. 'stylerel explain {rule.Id}' says more."
        );

    private static DiagnosticSeverity Level(Severity severity) =>
        severity switch
        {
            Severity.Error => DiagnosticSeverity.Error,
            Severity.Warning => DiagnosticSeverity.Warning,
            Severity.Suggestion => DiagnosticSeverity.Info,
            _ => DiagnosticSeverity.Hidden,
        };
}
