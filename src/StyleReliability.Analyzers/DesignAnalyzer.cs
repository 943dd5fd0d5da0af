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
            var project = new ProjectSettings(start.Compilation, start.Options.AnalyzerConfigOptionsProvider);
            start.RegisterSemanticModelAction(new Pass(project).Analyze);
        });
    }

    private sealed class Pass(ProjectSettings project)
    {
        private readonly ConcurrentDictionary<SyntaxTree, FileMeasure?> measures = new();

        public void Analyze(SemanticModelAnalysisContext context)
        {
            var tree = context.SemanticModel.SyntaxTree;
            if (project.ReadForSource(tree, context.CancellationToken) is not { } settings)
                return;

            void Report(Rule rule, TextSpan span, Violation violation) =>
                context.ReportDiagnostic(
                    Descriptors.CreateForDesignRule(rule, violation.Message, Location.Create(tree, span))
                );

            foreach (var declaration in TypePart.DeclarationsIn(tree.GetRoot(context.CancellationToken)))
            {
                if (Bind(declaration, context) is not { } part)
                    continue;

                var type = new TypeFacts(AllParts(part, context));
                foreach (var (expression, violation) in LargeExpression.Find(type, part, settings))
                    Report(LargeExpression.Instance, expression.GetFirstToken().Span, violation);

                foreach (var rule in RuleCatalog.CrossFile.OfType<TypeRule>())
                {
                    if (type.Parts[0] == part && rule.CheckType(type, settings) is { } violation)
                        Report(rule, part.NameSpan, violation);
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
