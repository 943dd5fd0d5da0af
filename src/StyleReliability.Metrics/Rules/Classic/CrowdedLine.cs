using StyleReliability.Metrics.Rules.Structure;

namespace StyleReliability.Metrics.Rules.Classic;

internal sealed class CrowdedLine() : ClassicRule(Category.Structure, 4, "Line with several statements", 0.25m)
{
    public override void Check(SourceFile file, FindingCollector report)
    {
        foreach (var line in SeveralStatements.Extras(file))
            report.Add(line[0].Span, $"This line has {line.Count + 1} statements; give each its own line");
    }
}
