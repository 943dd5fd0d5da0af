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
            var project = new ProjectSettings(start.Compilation, start.Options);
            var files = new ProjectFiles(start.Compilation, start.Options, project);
            var review = new GateReview(start.Compilation, start.Options, project, files);
            var gate = MinimumsGate.Create(project);
            start.RegisterSyntaxTreeAction(tree => Analyze(tree, project, files, review, gate));
            start.RegisterAdditionalFileAction(page => AnalyzeAdditionalFile(page, project, review));
            if (gate is not null)
                start.RegisterCompilationEndAction(gate.Check);
        });
    }

    private static void Analyze(
        SyntaxTreeAnalysisContext context,
        ProjectSettings project,
        ProjectFiles files,
        GateReview review,
        MinimumsGate? gate
    )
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
        foreach (var reviewed in review.Review(tree.FilePath, file, context.CancellationToken))
        {
            var finding = reviewed.Finding;

            // What a #pragma or an attribute covers is left for the compiler to drop, or editors would call the
            // suppression unnecessary.
            var severity = finding.IsSuppressed ? settings.SeverityOf(finding.Rule) : finding.Severity;
            if (severity != Severity.None)
                context.ReportDiagnostic(Descriptors.Create(reviewed, severity, Location.Create(tree, finding.Span)));
        }

        if (
            !settings.ShowScores && project.SeverityOf(tree, Descriptors.Scores.Id) is null or ReportDiagnostic.Suppress
        )
            return;
        foreach (var (span, text) in ScoreNotes.Create(files.WithWholeTypes(tree, file, context.CancellationToken)))
            context.ReportDiagnostic(Diagnostic.Create(Descriptors.Scores, Location.Create(tree, span), text));
    }

    private static void AnalyzeAdditionalFile(
        AdditionalFileAnalysisContext context,
        ProjectSettings project,
        GateReview review
    )
    {
        var path = context.AdditionalFile.Path;
        if (project.Gate.ProblemWith(context.AdditionalFile) is { } problem)
            context.ReportDiagnostic(
                Diagnostic.Create(Descriptors.BadSetting, Location.Create(path, default, default), problem)
            );
        if (RazorPages.Measure(context.AdditionalFile, project, context.CancellationToken) is not { } page)
            return;

        static LinePosition At(LineColumn place) => new(place.Line - 1, place.Column - 1);
        foreach (
            var reviewed in review.Review(path, page, context.CancellationToken).Where(one => !one.Finding.IsSuppressed)
        )
        {
            var finding = reviewed.Finding;
            var location = Location.Create(path, finding.Span, new(At(finding.Start), At(finding.End)));
            context.ReportDiagnostic(Descriptors.Create(reviewed, finding.Severity, location));
        }
    }
}
