namespace StyleReliability.Metrics.Rules.Design;

internal sealed class NamespaceCycle()
    : CrossFileRule("SR1008", "Namespaces depend on each other", Severity.Suggestion, 0.5m)
{
    public static readonly NamespaceCycle Instance = new();
}
