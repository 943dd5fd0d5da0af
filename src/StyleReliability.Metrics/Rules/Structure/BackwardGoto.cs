namespace StyleReliability.Metrics.Rules.Structure;

internal sealed class BackwardGoto() : Rule("SR2002", "Backward goto", Category.Structure, Severity.Warning, 2)
{
    public override int ClassicItem => 2;

    public override void Check(SourceFile file, FindingCollector report)
    {
        foreach (var jump in file.JumpsToReport(jump => jump.IsBackward && !jump.Exits))
        {
            report.Add(jump.Goto.Span, $"'goto {jump.Name}' jumps backward, which hides a loop; write it as a loop");
        }
    }
}
