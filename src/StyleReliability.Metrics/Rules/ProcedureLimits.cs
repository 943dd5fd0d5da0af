using StyleReliability.Metrics.Cuts;

namespace StyleReliability.Metrics.Rules;

/// <summary>The limits on a procedure's size. Each has its rule, and a cut must keep to them all.</summary>
internal static class ProcedureLimits
{
    public static readonly Limit MaxStatements = new(
        "stylerel.max_procedure_statements",
        Modern: 30,
        Relaxed: 50,
        Strict: 20
    );

    public static readonly Limit MaxCognitive = new(
        "stylerel.max_cognitive_complexity",
        Modern: 15,
        Relaxed: 25,
        Strict: 10
    );

    public static readonly Limit MaxDepth = new("stylerel.max_nesting", Modern: 4, Relaxed: 6, Strict: 3);

    public static Extent From(Settings settings) =>
        new(settings[MaxStatements], settings[MaxCognitive], settings[MaxDepth]);
}
