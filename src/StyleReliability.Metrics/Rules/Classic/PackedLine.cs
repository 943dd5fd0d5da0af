using StyleReliability.Metrics.Rules.Structure;

namespace StyleReliability.Metrics.Rules.Classic;

internal sealed class PackedLine() : ClassicRule(Category.Readability, 6, "Line with several statements", 0.1m)
{
    public override void Check(SourceFile file, FindingCollector report)
    {
        foreach (var line in SeveralStatements.Extras(file))
            report.Add(line[0].Span, "This statement is easy to overlook; move it to its own line");
    }
}
