namespace StyleReliability.Metrics.Rules.Structure;

internal sealed class GotoExit()
    : Rule("SR2001", "goto that only leaves the procedure", Category.Structure, Severity.Warning, 5)
{
    public override int ClassicItem => 1;

    public override void Check(SourceFile file, FindingCollector report)
    {
        // Many checks that share one throw are shorter than as many throws.
        var uses = file.Jumps.ToLookup(jump => jump.Label);
        bool IsSharedThrow(Jump jump) =>
            file.Settings.Preset != Preset.Classic
            && jump.Landing is ThrowStatementSyntax
            && uses[jump.Label].Count() > 2;
        foreach (var jump in file.JumpsToReport(jump => jump.Exits && !IsSharedThrow(jump)))
        {
            report.Add(jump.Goto.Span, $"'goto {jump.Name}' only leaves the procedure; return or throw here instead");
        }
    }
}
