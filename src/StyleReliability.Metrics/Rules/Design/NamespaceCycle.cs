namespace StyleReliability.Metrics.Rules.Design;

/// <summary>Silent by default: reports list every cycle anyway, and under half were worth a request.</summary>
internal sealed class NamespaceCycle()
    : CrossFileRule("SR1008", "Namespaces depend on each other", Severity.Silent, 0.5m)
{
    public static readonly NamespaceCycle Instance = new();
}
