using System.Collections.Concurrent;
using System.Collections.Immutable;
using StyleReliability.Metrics.Catalog;
using StyleReliability.Metrics.Design;
using StyleReliability.Metrics.Rules.Design;

namespace StyleReliability.Analyzers;

/// <summary>
/// The rules of design that one compilation can decide. The compiler skips it until one has a severity.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class DesignAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => Descriptors.DesignRules;

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(
            GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics
        );
        context.RegisterCompilationStartAction(start =>
        {
            var project = new ProjectSettings(start.Compilation, start.Options);
            var review = new GateReview(
                start.Compilation,
                start.Options,
                project,
                new(start.Compilation, start.Options, project)
            );
            start.RegisterSemanticModelAction(new Pass(project, review).Analyze);
        });
    }

    private sealed class Pass(ProjectSettings project, GateReview review)
    {
        private readonly ConcurrentDictionary<SyntaxTree, FileMeasure?> measures = new();

        public void Analyze(SemanticModelAnalysisContext context)
        {
            var tree = context.SemanticModel.SyntaxTree;
            if (project.ReadForSource(tree, context.CancellationToken) is not { } settings)
                return;

            var findings = FindAll(settings, context).ToList();
            if (findings.Count == 0)
                return;

            var measure = measures[tree]!;
            var withDesign = measure with { AllFindings = findings.ConvertAll(new FindingOwners(measure).Place) };
            foreach (var reviewed in review.Review(tree.FilePath, withDesign, context.CancellationToken))
            {
                var finding = reviewed.Finding;
                if (!reviewed.IsHint || IsTurnedOn(finding, tree))
                    context.ReportDiagnostic(
                        Descriptors.Create(reviewed, finding.Severity, Location.Create(tree, finding.Span))
                    );
            }
        }

        private static Finding FindingOf(Rule rule, Violation violation, Location location, ulong fingerprint)
        {
            var start = location.GetLineSpan().StartLinePosition;
            return new(rule.Id, rule.Category, rule.Severity, rule.Points * violation.Multiplier, violation.Message)
            {
                Span = location.SourceSpan,
                Start = new(start.Line + 1, start.Character + 1),
                Fingerprint = fingerprint,
                Limit = violation.Limit,
            };
        }

        // The compiler drops the other diagnostics of a rule that is off, but not a hint.
        private bool IsTurnedOn(Finding finding, SyntaxTree tree) =>
            project.SeverityOf(tree, finding.Rule) is not (null or ReportDiagnostic.Suppress);

        private IEnumerable<Finding> FindAll(Settings settings, SemanticModelAnalysisContext context)
        {
            var tree = context.SemanticModel.SyntaxTree;
            foreach (var declaration in TypePart.DeclarationsIn(tree.GetRoot(context.CancellationToken)))
            {
                if (Bind(declaration, context) is not { } part)
                    continue;

                var type = new TypeFacts(AllParts(part, context));
                foreach (var (expression, violation) in LargeExpression.Find(type, part, settings))
                {
                    var hash = FindingCollector.Hash(tree.GetText(context.CancellationToken), expression.Span);
                    yield return FindingOf(
                        LargeExpression.Instance,
                        violation,
                        expression.GetFirstToken().GetLocation(),
                        hash
                    );
                }

                foreach (var rule in RuleCatalog.CrossFile.OfType<TypeRule>().Where(_ => type.Parts[0] == part))
                {
                    if (rule.CheckType(type, settings) is { } violation)
                        yield return FindingOf(rule, violation, Location.Create(tree, part.NameSpan), fingerprint: 0);
                }
            }
        }

        private List<TypePart> AllParts(TypePart part, SemanticModelAnalysisContext context)
        {
            var declarations = part.Symbol.DeclaringSyntaxReferences.Select(reference =>
                reference.GetSyntax(context.CancellationToken)
            );
            var others = declarations
                .Where(node => node != part.Node)
                .Select(node => Bind(node, context))
                .OfType<TypePart>();
            return
            [
                .. others
                    .Append(part)
                    .OrderBy(one => one.Node.SyntaxTree.FilePath, StringComparer.Ordinal)
                    .ThenBy(one => one.Node.SpanStart),
            ];
        }

        private TypePart? Bind(SyntaxNode declaration, SemanticModelAnalysisContext context)
        {
            var cancellation = context.CancellationToken;
            var tree = declaration.SyntaxTree;
            FileMeasure? Measure(SyntaxTree file) =>
                project.ReadForSource(file, cancellation) is { } settings
                    ? FileMeasurer.Measure(file, settings, cancellation)
                    : null;
            if (measures.GetOrAdd(tree, Measure) is not { } measure)
                return null;

#pragma warning disable RS1030 // The other parts of a partial type are in other files.
            var model =
                tree == context.SemanticModel.SyntaxTree
                    ? context.SemanticModel
                    : context.SemanticModel.Compilation.GetSemanticModel(tree);
#pragma warning restore RS1030
            return PartBinder.Bind(declaration, model, measure, cancellation);
        }
    }
}
