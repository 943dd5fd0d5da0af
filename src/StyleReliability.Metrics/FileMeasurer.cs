using StyleReliability.Metrics.Catalog;

namespace StyleReliability.Metrics;

/// <summary>Syntax tree in; measurements and findings out.</summary>
internal static class FileMeasurer
{
    public static FileMeasure Measure(SyntaxTree tree, Settings settings, CancellationToken cancellation = default) =>
        Measure(new SourceFile(tree, settings, cancellation), cancellation);

    public static FileMeasure Measure(SourceFile file, CancellationToken cancellation = default)
    {
        var report = new FindingCollector(file);
        foreach (var rule in RuleCatalog.ForPreset(file.Settings.Preset).Where(rule => file.Settings.IsOn(rule.Id)))
        {
            cancellation.ThrowIfCancellationRequested();
            report.Check(rule);
        }

        var layout = file.Layout;
        var pieces = new ProcedurePieces(file);
        var procedures = file.Procedures.ConvertAll(procedure => Measure(procedure, file, pieces));
        var types = file.Types.ConvertAll(type => Measure(type, layout));
        return new(layout.LineCount, file.Tokens.Since(0), procedures, types)
        {
            AllFindings = report.Findings(),
            Suppressions = report.Suppressions.Symbols,
            Populations = report.Populations,
            InactiveLines = file.InactiveSpans.Sum(layout.LinesIn),
            GeneratedLines = file.GeneratedSpans.Sum(layout.LinesIn) - file.MigrationSpans.Sum(layout.LinesIn),
            MigrationLines = file.MigrationSpans.Sum(layout.LinesIn),
            HoldsTests = file.Procedures.Exists(procedure =>
                procedure.Node is MethodDeclarationSyntax && TestCode.IsTest(procedure.Node)
            ),
            Contracts =
            [
                .. file
                    .Types.Select(type => type.Node)
                    .OfType<InterfaceDeclarationSyntax>()
                    .Select(InterfaceContract.FromDeclaration),
            ],
        };
    }

    private static TypeMeasure Measure(TypeScope type, Layout layout) =>
        new(type.Name, type.NameSpan, layout.LineOf(type.NameSpan.Start) + 1, type.Statements, type.Halstead)
        {
            PartialName = PartialNameOf(type),
        };

    private static string? PartialNameOf(TypeScope type) =>
        type.Node is TypeDeclarationSyntax declared && declared.Modifiers.Any(SyntaxKind.PartialKeyword)
            ? $"{SymbolPath.FromNode(declared).Name}`{declared.Arity}"
            : null;

    private static ProcedureMeasure Measure(Procedure procedure, SourceFile file, ProcedurePieces pieces)
    {
        var line = file.Layout.LineOf(procedure.NameSpan.Start) + 1;
        return new(
            procedure.Name,
            procedure.NameSpan,
            line,
            procedure.Statements,
            procedure.Cyclomatic,
            procedure.Cognitive,
            procedure.Halstead,
            pieces.MeasuresOf(procedure)
        )
        {
            IsPiece = pieces.IsPiece(procedure),
            End = procedure.Body.End,
            LastLine = file.Layout.LineOf(procedure.Body.End) + 1,
            Type = procedure.Type?.Index ?? -1,
            Counts = procedure.Counts with { Comments = file.Comments.CountIn(procedure.FullSpan) },
        };
    }
}
