using StyleReliability.Metrics.Design;

namespace StyleReliability.Metrics.Rules.Design;

internal sealed class DeepInheritance() : TypeRule("SR1007", "Inheritance is too deep", Severity.Suggestion, 1)
{
    private static readonly Limit MaxDepth = new("stylerel.max_inheritance_depth", Modern: 6, Relaxed: 8, Strict: 4);

    public override IEnumerable<Limit> Limits => [MaxDepth];

    protected override Violation? FindViolation(TypeFacts type, Settings settings)
    {
        var limit = settings[MaxDepth];
        var depth = Inheritance.OwnDepthOf(type.Symbol);
        if (depth <= limit)
            return null;

        return new(
            $"'{type.Symbol.Name}' is {depth} classes deep, over the limit of {limit}; "
                + "hold an object in place of inheriting from it",
            depth - limit,
            limit
        );
    }
}
