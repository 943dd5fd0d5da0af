namespace StyleReliability.Metrics.Rules.Classic;

internal sealed class UncommentedControl()
    : ClassicRule(Category.Readability, 7, "Condition, switch, loop or jump with no comment", 0.25m)
{
    public override void Check(SourceFile file, FindingCollector report)
    {
        foreach (var keyword in UncommentedControls(file))
            report.Add(keyword.Span, $"This '{keyword.Text}' has no comment; say what it decides");
    }
}
