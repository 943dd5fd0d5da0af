namespace StyleReliability.Metrics.Rules.Structure;

internal sealed class OtherGoto() : Rule("SR2003", "Forward goto", Category.Structure, Severity.Suggestion, 1)
{
    public override int ClassicItem => 3;

    public override void Check(SourceFile file, FindingCollector report)
    {
        var isClassic = file.Settings.Preset == Preset.Classic;
        var forward = file.JumpsToReport(jump => !jump.IsBackward && !jump.Exits);
        foreach (var jump in forward.Where(jump => isClassic || !jump.IsLabeledBreakOrContinue))
        {
            report.Add(
                jump.Goto.Span,
                $"'goto {jump.Name}' skips over code; use if, break or a method that returns early"
            );
        }

        if (!isClassic)
            return;
        foreach (var jump in file.Nodes(SyntaxKind.GotoCaseStatement, SyntaxKind.GotoDefaultStatement))
        {
            report.Add(jump.Span, "This goto jumps to another case; move the shared code into a method");
        }
    }
}
