namespace StyleReliability.Metrics.Rules.Classic;

internal sealed class UncommentedBrace() : ClassicRule(Category.Readability, 8, "Closing brace with no comment", 0.1m)
{
    public override void Check(SourceFile file, FindingCollector report)
    {
        foreach (var brace in UncommentedEnds(file))
            report.Add(brace.Span, "This closing brace has no comment; say what it ends");
    }
}
