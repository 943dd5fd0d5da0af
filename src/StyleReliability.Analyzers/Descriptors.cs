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
        "Ratings and scores of a type or procedure",
        "Scores",
        Severity.Suggestion
    );

    public static readonly DiagnosticDescriptor BelowMinimum = Describe(
        "SR0003",
        "Rating or score is below the project's minimum",
        "Scores",
        Severity.Error,
        WellKnownDiagnosticTags.CompilationEnd
    );

    private static readonly Dictionary<string, DiagnosticDescriptor> ByRuleId = RuleCatalog.All.ToDictionary(
        rule => rule.Id,
        Describe
    );

    public static ImmutableArray<DiagnosticDescriptor> All { get; } =
        ImmutableArray
            .Create(BadSetting, Scores, BelowMinimum)
            .AddRange(RuleCatalog.All.Except(RuleCatalog.CrossFile).Select(rule => ByRuleId[rule.Id]));

    public static ImmutableArray<DiagnosticDescriptor> DesignRules { get; } =
        ImmutableArray.CreateRange(
            RuleCatalog.CrossFile.Where(rule => rule is TypeRule or LargeExpression).Select(rule => ByRuleId[rule.Id])
        );

    public static Diagnostic Create(ReviewedFinding reviewed, Severity severity, Location location)
    {
        var (finding, isHint) = reviewed;
        var descriptor = ByRuleId[finding.Rule];
        return isHint
            ? Diagnostic.Create(AsHint(descriptor, severity), location, finding.Message)
            : Diagnostic.Create(descriptor, location, Level(severity), null, null, finding.Message);
    }

    // No severity that the team has set for the rule can raise it, and the rule's code fix still applies.
    private static DiagnosticDescriptor AsHint(DiagnosticDescriptor rule, Severity severity) =>
        new(
            rule.Id,
            rule.Title,
            rule.MessageFormat,
            rule.Category,
            Level(severity < Severity.Suggestion ? severity : Severity.Suggestion),
            isEnabledByDefault: true,
            rule.Description,
            customTags: WellKnownDiagnosticTags.NotConfigurable
        );

    private static DiagnosticDescriptor Describe(Rule rule) =>
        Describe(rule.Id, rule.Title, rule.Category.ToString(), rule.Severity);

    // The rules of design need the whole compilation, and so are off until a team asks for them.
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
            isEnabledByDefault: !RuleCatalog.CrossFile.Any(rule => rule.Id == id),
            $"{title}. 'stylerel explain {id}' says more.",
            customTags: tags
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
