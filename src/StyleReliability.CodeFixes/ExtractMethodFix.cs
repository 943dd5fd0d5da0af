using System.Collections.Immutable;
using Microsoft.CodeAnalysis.CodeActions;
using StyleReliability.Analyzers;
using StyleReliability.CodeFixes.Extraction;

namespace StyleReliability.CodeFixes;

/// <summary>Brings a long, deep or complex procedure under its limit with the fewest new methods.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
internal sealed class ExtractMethodFix : CodeFixProvider
{
    private const string Title = "Extract methods to bring it under the limit";

    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        ImmutableArray.CreateRange(Untangler.MeasureOfRule.Keys);

    public override FixAllProvider GetFixAllProvider() => new FileByFileFixAll(Title, FixAllInAsync);

    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        foreach (var diagnostic in context.Diagnostics)
        {
            var position = diagnostic.Location.SourceSpan.Start;
            if (
                await UntangleAsync(context.Document, diagnostic.Id, position, context.CancellationToken)
                    .ConfigureAwait(false) is
                { } result
            )
                context.RegisterCodeFix(
                    CodeAction.Create(
                        Title,
                        _ =>
                            Task.FromResult(Renaming.StartOn(result.FirstName, context.Document, result.Revision.Root)),
                        Title
                    ),
                    diagnostic
                );
        }
    }

    // Each procedure is cut in the file as the ones before it left it, so that no two new methods get one name.
    private static async Task<Solution> FixAllInAsync(
        Document document,
        ImmutableArray<Diagnostic> diagnostics,
        CancellationToken cancellation
    )
    {
        var pending = diagnostics
            .OrderBy(one => one.Location.SourceSpan.Start)
            .Select(one => (one.Id, Span: one.Location.SourceSpan))
            .ToList();
        for (var next = pending.Count - 1; next >= 0; next--)
        {
            if (
                await UntangleAsync(document, pending[next].Id, pending[next].Span.Start, cancellation)
                    .ConfigureAwait(false)
                is not { } result
            )
                continue;

            var solution = document.Project.Solution.WithDocumentText(
                document.GetLinkedDocumentIds().Add(document.Id),
                result.Revision.Text
            );
            document = solution.GetDocument(document.Id)!;
            pending = pending.ConvertAll(one => one with { Span = result.Revision.Follow(one.Span) });
        }

        return document.Project.Solution;
    }

    private static async Task<Untangled?> UntangleAsync(
        Document document,
        string rule,
        int position,
        CancellationToken cancellation
    )
    {
        if (await document.GetSemanticModelAsync(cancellation).ConfigureAwait(false) is not { } model)
            return null;
        if (
            new ProjectSettings(model.Compilation, document.Project.AnalyzerOptions).ReadForSource(
                model.SyntaxTree,
                cancellation
            )
            is not { } settings
        )
            return null;

        var linked = document
            .GetLinkedDocumentIds()
            .Select(id => document.Project.Solution.GetDocument(id)!.GetSemanticModelAsync(cancellation));
        var otherTargets = await Task.WhenAll(linked).ConfigureAwait(false);
        return new Untangler(model, settings, [.. otherTargets.OfType<SemanticModel>()], cancellation).Untangle(
            rule,
            position
        );
    }
}
