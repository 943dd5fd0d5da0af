namespace StyleReliability.Metrics.Rules.Classic;

internal sealed class ExtremeNesting() : ClassicRule(Category.Structure, 12, "Nesting level past 10", 0.5m)
{
    public override void Check(SourceFile file, FindingCollector report)
    {
        foreach (var control in file.Controls.Where(control => control.Depth > 10))
        {
            report.Add(
                control.Node.GetFirstToken().Span,
                $"This is nested {control.Depth} deep, over the limit of 10; move it into a method"
            );
        }
    }
}
