using StyleReliability.Metrics.Design;

namespace StyleReliability.Metrics.Rules.Design;

/// <summary>A rule of modularity that runs only on request, on what a later pass has gathered from all files.</summary>
internal abstract class CrossFileRule(string id, string title, Severity severity, decimal points)
    : Rule(id, title, Category.Modularity, severity, points)
{
    public override bool IsAboutDeclaration => true;

    /// <summary>The walk of one file cannot decide it.</summary>
    public sealed override void Check(SourceFile file, FindingCollector report) { }
}

/// <summary>What is wrong, and how many times the rule's points it costs.</summary>
/// <param name="Message">For the developer.</param>
/// <param name="Multiplier">Of the points.</param>
/// <param name="Limit">Where the multiplier is the excess of a figure over a limit, that limit.</param>
internal sealed record Violation(string Message, decimal Multiplier, int Limit = 0)
{
    /// <summary>Whether it is real, but too slight to be sure that it is worth a change.</summary>
    public bool IsBorderline { get; init; }
}

/// <summary>A rule about a whole type, which one compilation can decide.</summary>
internal abstract class TypeRule(string id, string title, Severity severity, decimal points)
    : CrossFileRule(id, title, severity, points)
{
    public Violation? CheckType(TypeFacts type, Settings settings) =>
        type.IsCompositionRoot || type.IsDataHolder || type.HoldsTests ? null : FindViolation(type, settings);

    protected abstract Violation? FindViolation(TypeFacts type, Settings settings);
}
