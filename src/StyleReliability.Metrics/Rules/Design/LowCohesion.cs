using StyleReliability.Metrics.Design;

namespace StyleReliability.Metrics.Rules.Design;

internal sealed class LowCohesion()
    : TypeRule("SR1006", "Large type falls into unrelated groups", Severity.Suggestion, 2)
{
    // A group that is worth a type of its own has state, several methods and a fair share of the code.
    private const double MinShare = 0.2;

    private static readonly Limit MaxStatements = new(
        "stylerel.max_incohesive_statements",
        Modern: 100,
        Relaxed: 200,
        Strict: 60
    );

    public override IEnumerable<Limit> Limits => [MaxStatements];

    protected override Violation? FindViolation(TypeFacts type, Settings settings)
    {
        if (type.Statements <= settings[MaxStatements])
            return null;

        var size = type.Groups.Sum(group => group.Size);
        var large = type
            .Groups.Where(group => group is { HasState: true, Methods.Count: > 2 } && group.Size >= MinShare * size)
            .ToList();
        if (large.Count < 2 || CodeBehind.Is(type))
            return null;

        var examples = string.Join(" and ", large.Select(group => $"'{group.Methods[0]}'"));
        return new(
            $"'{type.Symbol.Name}' has {large.Count} groups of methods that share no field and no call, "
                + $"around {examples}; make each a type",
            large.Count - 1
        );
    }
}
