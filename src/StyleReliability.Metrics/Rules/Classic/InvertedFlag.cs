using StyleReliability.Metrics.Rules.Readability;

namespace StyleReliability.Metrics.Rules.Classic;

internal sealed class InvertedFlag() : ClassicRule(Category.Readability, 13, "Inverted boolean or switch", 1)
{
    public override void Check(SourceFile file, FindingCollector report)
    {
        foreach (var flag in NegatedName.Find(file))
        {
            report.Add(flag.Identifier.Span, $"'{flag.Name}' is true when the answer is no; name it for the true case");
        }
    }
}
