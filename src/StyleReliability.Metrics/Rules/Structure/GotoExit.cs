namespace StyleReliability.Metrics.Rules.Structure;

internal sealed class GotoExit()
    : Rule("SR2001", "goto that only leaves the procedure", Category.Structure, Severity.Warning, 5)
{
    public override int ClassicItem => 1;

    public override void Check(SourceFile file, FindingList report)
    {
        foreach (var jump in file.Jumps.Where(jump => jump.Exits))
        {
            report.Add(jump.Goto.Span, $"'goto {jump.Name}' only leaves the procedure; return or throw here instead");
        }
    }
}
