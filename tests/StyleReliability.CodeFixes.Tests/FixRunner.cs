using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace StyleReliability.CodeFixes.Tests;

/// <summary>Asks a code fix as an editor and <c>dotnet format</c> do.</summary>
internal static class FixRunner
{
    public static async Task<List<CodeAction>> OfferedActionsAsync(
        this CodeFixProvider fix,
        Document document,
        Diagnostic finding
    )
    {
        var actions = new List<CodeAction>();
        await fix.RegisterCodeFixesAsync(new(document, finding, (action, _) => actions.Add(action), default));
        return actions;
    }

    public static async Task<Document> ApplyAsync(this CodeAction action, Document document)
    {
        var operations = await action.GetOperationsAsync(default);
        var changed = operations.OfType<ApplyChangesOperation>().SingleOrDefault()?.ChangedSolution;
        return changed?.GetDocument(document.Id) ?? document;
    }

    public static async Task<string> NameToRenameAsync(this CodeFixProvider fix, Document document, Diagnostic finding)
    {
        var changed = await Assert.Single(await fix.OfferedActionsAsync(document, finding)).ApplyAsync(document);
        return Assert.Single((await changed.GetSyntaxRootAsync()).GetAnnotatedTokens(RenameAnnotation.Kind)).Text;
    }

    public static async Task<Document> FixAllAsync(
        this CodeFixProvider fix,
        Document document,
        List<Diagnostic> findings,
        FixAllScope scope = FixAllScope.Document
    )
    {
        var context = new FixAllContext(
            document,
            fix,
            scope,
            codeActionEquivalenceKey: null,
            [findings[0].Id],
            new KnownDiagnostics(findings),
            default
        );
        return await (await fix.GetFixAllProvider().GetFixAsync(context)).ApplyAsync(document);
    }

    private sealed class KnownDiagnostics(IEnumerable<Diagnostic> found) : FixAllContext.DiagnosticProvider
    {
        public override Task<IEnumerable<Diagnostic>> GetDocumentDiagnosticsAsync(
            Document document,
            CancellationToken cancellationToken
        ) => Task.FromResult(found);

        public override Task<IEnumerable<Diagnostic>> GetAllDiagnosticsAsync(
            Project project,
            CancellationToken cancellationToken
        ) => Task.FromResult(found);

        public override Task<IEnumerable<Diagnostic>> GetProjectDiagnosticsAsync(
            Project project,
            CancellationToken cancellationToken
        ) => Task.FromResult(found.Take(0));
    }
}
