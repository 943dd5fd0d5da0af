namespace StyleReliability.Metrics.Rules.Classic;

internal sealed class UncommentedStructure()
    : ClassicRule(Category.Structure, 8, "Loop, condition, jump or block end with no comment", 0.25m)
{
    public override void Check(SourceFile file, FindingCollector report)
    {
        foreach (var token in UncommentedControls(file).Concat(UncommentedEnds(file)))
        {
            report.Add(token.Span, $"This '{token.Text}' has no comment; add one that shows the structure");
        }
    }
}
