using System.Collections.Immutable;
using Microsoft.CodeAnalysis.CodeActions;

namespace StyleReliability.CodeFixes;

/// <summary>
/// A fix that edits text. An edit is offered only if the compiler has no new complaint about the result.
/// </summary>
internal abstract class TextFix(string title, params string[] rules) : CodeFixProvider
{
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create(rules);

    public override FixAllProvider GetFixAllProvider() =>
        FixAllProvider.Create(
            async (context, document, diagnostics) =>
            {
                if (
                    await FixedFile.OpenAsync(document, context.CancellationToken).ConfigureAwait(false) is not { } file
                )
                    return null;
                var choices = diagnostics
                    .Select(diagnostic => diagnostic.Location.SourceSpan)
                    .OrderBy(span => span.Start)
                    .Select(span => Edits(file, span).ToList());
                return await file.ApplyAsync(Choose(file, [.. choices]), context.CancellationToken)
                    .ConfigureAwait(false);
            }
        );

    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        if (
            await FixedFile.OpenAsync(context.Document, context.CancellationToken).ConfigureAwait(false) is not { } file
        )
            return;
        foreach (var diagnostic in context.Diagnostics)
        {
            if (
                Edits(file, diagnostic.Location.SourceSpan).FirstOrDefault(edit => file.Accepts([edit]))
                is not { } chosen
            )
                continue;
            context.RegisterCodeFix(
                CodeAction.Create(title, cancellation => ApplyAsync(file, chosen, cancellation), title),
                diagnostic
            );
        }
    }

    /// <summary>The edits that would fix the finding at a span and keep the behaviour, best first.</summary>
    protected abstract IEnumerable<Edit> Edits(FixedFile file, TextSpan span);

    private static async Task<Document> ApplyAsync(FixedFile file, Edit edit, CancellationToken cancellation)
    {
        var document = await file.ApplyAsync([edit], cancellation).ConfigureAwait(false);
        var root = await document.GetSyntaxRootAsync(cancellation).ConfigureAwait(false);
        return edit.NewName is { } name ? Renaming.StartOn(name, document, root!) : document;
    }

    // Everything is tried at once first, since that takes one compilation.
    private static List<Edit> Choose(FixedFile file, List<List<Edit>> choices)
    {
        var all = Gather(choices, _ => true);
        return file.Accepts(all) ? all : Gather(choices, file.Accepts);
    }

    private static List<Edit> Gather(List<List<Edit>> choices, Func<IReadOnlyList<Edit>, bool> accepts)
    {
        var chosen = new List<Edit>();
        foreach (var edits in choices)
        {
            if (edits.Find(edit => !chosen.Exists(edit.Clashes) && accepts([.. chosen, edit])) is { } next)
                chosen.Add(next);
        }

        return chosen;
    }
}
