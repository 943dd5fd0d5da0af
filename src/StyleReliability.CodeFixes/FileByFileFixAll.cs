using System.Collections.Immutable;
using Microsoft.CodeAnalysis.CodeActions;

namespace StyleReliability.CodeFixes;

/// <summary>
/// A Fix All that takes one file after another, each in the solution that the last has left. Roslyn's own fixes all
/// files at once, so two parts of a type could each get a member of the same name.
/// </summary>
internal sealed class FileByFileFixAll(
    string title,
    Func<Document, ImmutableArray<Diagnostic>, CancellationToken, Task<Solution>> fixFile
) : FixAllProvider
{
    public override Task<CodeAction?> GetFixAsync(FixAllContext fixAllContext) =>
        Task.FromResult<CodeAction?>(CodeAction.Create(title, cancellation => FixAsync(fixAllContext, cancellation)));

    private static async Task<IEnumerable<Diagnostic>> DiagnosticsOfAsync(FixAllContext context)
    {
        if (context is { Scope: FixAllScope.Document, Document: { } document })
            return await context.GetDocumentDiagnosticsAsync(document).ConfigureAwait(false);

        var projects = context.Scope == FixAllScope.Project ? [context.Project] : context.Solution.Projects;
        var found = projects
            .Where(project => project.Language == LanguageNames.CSharp)
            .Select(context.GetAllDiagnosticsAsync);
        return (await Task.WhenAll(found).ConfigureAwait(false)).SelectMany(ofProject => ofProject);
    }

    private async Task<Solution> FixAsync(FixAllContext context, CancellationToken cancellation)
    {
        var solution = context.Solution;
        var done = new HashSet<DocumentId>();
        var diagnostics = await DiagnosticsOfAsync(context).ConfigureAwait(false);
        foreach (var ofFile in diagnostics.GroupBy(diagnostic => diagnostic.Location.SourceTree))
        {
            // A file that several target frameworks share is fixed once.
            if (
                context.Solution.GetDocumentId(ofFile.Key) is not { } id
                || solution.GetDocument(id) is not { } document
                || !done.Add(id)
            )
                continue;

            done.UnionWith(document.GetLinkedDocumentIds());
            solution = await fixFile(document, ImmutableArray.CreateRange(ofFile), cancellation).ConfigureAwait(false);
        }

        return solution;
    }
}
