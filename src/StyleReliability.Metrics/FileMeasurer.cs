namespace StyleReliability.Metrics;

/// <summary>Syntax tree in; measurements and findings out.</summary>
internal static class FileMeasurer
{
    public static FileMeasure Measure(SyntaxTree tree, Settings settings, CancellationToken cancellation = default)
    {
        var file = new SourceFile(tree, settings, cancellation);
        var report = new FindingList(file);
        foreach (var rule in settings.Rules)
        {
            cancellation.ThrowIfCancellationRequested();
            report.Run(rule);
        }

        var layout = file.Layout;
        var procedures = file.Procedures.ConvertAll(procedure => Measure(procedure, file));
        var types = file.Types.ConvertAll(type => new TypeMeasure(
            type.Name,
            type.NameSpan,
            layout.LineOf(type.NameSpan.Start) + 1,
            type.Statements,
            type.Halstead
        ));
        return new(layout.LineCount, file.Tokens.Since(0), procedures, types)
        {
            AllFindings = report.Findings(),
            Suppressions = report.Suppressions.Symbols,
            Populations = report.Populations,
            InactiveLines = file.InactiveSpans.Sum(layout.LinesIn),
            GeneratedLines = file.GeneratedSpans.Sum(layout.LinesIn),
        };
    }

    private static ProcedureMeasure Measure(Procedure procedure, SourceFile file)
    {
        var line = file.Layout.LineOf(procedure.NameSpan.Start) + 1;
        return new(
            procedure.Name,
            procedure.NameSpan,
            line,
            procedure.Statements,
            procedure.Cyclomatic,
            procedure.Cognitive,
            procedure.Halstead
        )
        {
            End = procedure.Body.End,
            LastLine = file.Layout.LineOf(procedure.Body.End) + 1,
            Type = procedure.Type?.Index ?? -1,
            Counts = procedure.Counts with { Comments = file.Comments.CountIn(procedure.FullSpan) },
        };
    }
}
