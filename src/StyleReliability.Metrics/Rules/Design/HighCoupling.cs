using StyleReliability.Metrics.Design;

namespace StyleReliability.Metrics.Rules.Design;

internal sealed class HighCoupling()
    : TypeRule("SR1005", "Type is coupled to too many others", Severity.Suggestion, 0.1m)
{
    private static readonly Limit MaxCoupling = new("stylerel.max_coupling", Modern: 95, Relaxed: 140, Strict: 60);

    public override IEnumerable<Limit> Limits => [MaxCoupling];

    protected override Violation? FindViolation(TypeFacts type, Settings settings)
    {
        var limit = settings[MaxCoupling];
        var coupling = settings.Sees(Capability.UnboundTypeArguments) ? type.Coupling : type.BoundCoupling;
        if (coupling <= limit)
            return null;
        if (Wiring.FillsMostOf(type.Parts.SelectMany(part => part.Members)))
            return null;

        return new(
            $"'{type.Symbol.Name}' uses {coupling} other types, over the limit of {limit}; "
                + "move one of its jobs into a type of its own",
            coupling - limit,
            limit
        );
    }
}
