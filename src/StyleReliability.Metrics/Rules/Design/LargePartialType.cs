using StyleReliability.Metrics.Design;
using StyleReliability.Metrics.Rules.Modularity;

namespace StyleReliability.Metrics.Rules.Design;

internal sealed class LargePartialType() : TypeRule("SR1009", "Partial type is too large", Severity.Suggestion, 0.05m)
{
    public override IEnumerable<Limit> Limits => [LargeType.MaxStatements];

    public override bool AsksToSplit => true;

    protected override Violation? FindViolation(TypeFacts type, Settings settings)
    {
        var limit = settings[LargeType.MaxStatements];

        // SR1003 has charged each part for what it has over the limit.
        var uncharged = type.Parts.Sum(part => Math.Min(part.Statements, limit)) - limit;

        // The parts of a static class share no object, and are modules already.
        if (uncharged <= 0 || type.Symbol.IsStatic)
            return null;

        return new(
            $"'{type.Symbol.Name}' has {type.Statements} statements in {type.Parts.Count} parts, "
                + $"over the limit of {limit}; make a part a type of its own",
            uncharged
        );
    }
}
