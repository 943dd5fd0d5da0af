namespace StyleReliability.Analyzers;

/// <summary>Reports every rule's findings, from one walk of each tree.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class StyleAnalyzer : DiagnosticAnalyzer
{
    public override System.Collections.Immutable.ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics =>
        Descriptors.All;

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();

        // Generated code is left out by the test that the command line uses, so that the two agree.
        context.ConfigureGeneratedCodeAnalysis(
            GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics
        );
        context.RegisterCompilationStartAction(start =>
        {
            var project = new ProjectSettings(start.Compilation, start.Options.AnalyzerConfigOptionsProvider);
            var gate = ScoreGate.Create(project);
            start.RegisterSyntaxTreeAction(tree => Analyze(tree, project, gate));
            start.RegisterAdditionalFileAction(page => AnalyzeRazor(page, project));
            if (gate is not null)
                start.RegisterCompilationEndAction(gate.Check);
        });
    }

    private static void Analyze(SyntaxTreeAnalysisContext context, ProjectSettings project, ScoreGate? gate)
    {
        var tree = context.Tree;
        if (project.ReadForSource(tree, context.CancellationToken) is not { } settings)
            return;
        foreach (var problem in settings.Problems.Where(problem => project.FirstTreeWith(problem) == tree))
        {
            context.ReportDiagnostic(
                Diagnostic.Create(Descriptors.BadSetting, Location.Create(tree, default), problem)
            );
        }

        var file = FileMeasurer
            .Measure(tree, settings, context.CancellationToken)
            .WithoutImplementations(project.Contracts);
        gate?.Add(tree, file);
        foreach (var finding in file.AllFindings)
        {
            // What a #pragma or an attribute covers is left for the compiler to drop, or editors would call the
            // suppression unnecessary.
            var severity = finding.IsSuppressed ? settings.SeverityOf(finding.Rule) : finding.Severity;
            if (severity != Severity.None)
                context.ReportDiagnostic(Descriptors.Create(finding, severity, Location.Create(tree, finding.Span)));
        }

        if (
            !settings.ShowScores && project.SeverityOf(tree, Descriptors.Scores.Id) is null or ReportDiagnostic.Suppress
        )
            return;
        foreach (var (span, text) in ScoreNotes.Create(file))
            context.ReportDiagnostic(Diagnostic.Create(Descriptors.Scores, Location.Create(tree, span), text));
    }

    private static void AnalyzeRazor(AdditionalFileAnalysisContext context, ProjectSettings project)
    {
        var findings = RazorPages.Measure(context.AdditionalFile, project, context.CancellationToken)?.Findings ?? [];
        foreach (var finding in findings)
        {
            static LinePosition At(LineColumn place) => new(place.Line - 1, place.Column - 1);
            var location = Location.Create(
                context.AdditionalFile.Path,
                finding.Span,
                new(At(finding.Start), At(finding.End))
            );
            context.ReportDiagnostic(Descriptors.Create(finding, finding.Severity, location));
        }
    }
}
