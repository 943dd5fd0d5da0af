namespace StyleReliability.Metrics.Rules.Structure;

internal sealed class CrossingGotos() : Rule("SR2004", "goto ranges cross", Category.Structure, Severity.Warning, 3)
{
    public override int ClassicItem => 10;

    // A sweep in order of start: a range crosses the earlier ones that end strictly inside it.
    public override void Check(SourceFile file, FindingCollector report)
    {
        if (file.Jumps.Count < 2)
            return;
        var ends = new List<int>();
        var tangled = new HashSet<Procedure?>();
        var isOfBook = file.Settings.Preset == Preset.Classic;
        foreach (var jump in file.Jumps.OrderBy(jump => jump.Range.Start).ThenByDescending(jump => jump.Range.End))
        {
            var index = ends.CountBefore(jump.Range.End, end => end);
            var crossed = index - ends.CountBefore(jump.Range.Start + 1, end => end);
            // The book charges for each pair. For us, a procedure is one tangle.
            if (crossed > 0 && (isOfBook || tangled.Add(file.ProcedureAt(jump.Goto.SpanStart))))
            {
                var others = crossed == 1 ? "another goto" : $"{crossed} other gotos";
                report.Add(
                    jump.Goto.Span,
                    $"The range of 'goto {jump.Name}' crosses that of {others}; "
                        + "rewrite them as nested loops or branches",
                    isOfBook ? crossed : 1
                );
            }

            ends.Insert(index, jump.Range.End);
        }
    }
}
