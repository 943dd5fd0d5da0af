using StyleReliability.Metrics.Rules.Readability;

namespace StyleReliability.Metrics.Rules.Classic;

internal sealed class RewrittenFunction() : ClassicRule(Category.Readability, 14, "Library function written again", 1)
{
    public override void Check(SourceFile file, FindingCollector report)
    {
        foreach (var match in LibraryMatch.Find(file))
            report.Add(match.Span, match.Advice, 1, match.Node.Span);
    }
}
