using StyleReliability.Metrics.Cuts;

namespace StyleReliability.CodeFixes.Extraction;

/// <summary>A file after some changes, with the compilation that holds it.</summary>
/// <param name="Steps">The changes that led to it, each list made to the result of the one before.</param>
internal sealed record Revision(SemanticModel Model, IReadOnlyList<IReadOnlyList<TextChange>> Steps)
{
    public SourceText Text => Model.SyntaxTree.GetText();

    public SyntaxNode Root => Model.SyntaxTree.GetRoot();

    public Revision With(IReadOnlyList<TextChange> changes) =>
        new(WithText(Model, Text.WithChanges(changes)), [.. Steps, changes]);

    public static SemanticModel WithText(SemanticModel model, SourceText text)
    {
        var tree = model.SyntaxTree.WithChangedText(text);
        return model.Compilation.ReplaceSyntaxTree(model.SyntaxTree, tree).GetSemanticModel(tree);
    }

    /// <summary>Where a span of the unchanged file is now.</summary>
    public TextSpan Follow(TextSpan span) => Steps.Aggregate(span, (moved, changes) => changes.Follow(moved));

    /// <summary>The statements that stand where a run of the unchanged file did.</summary>
    public StatementRun? Follow(StatementRun run)
    {
        var start = Follow(new TextSpan(run.Holder.SpanStart, 1)).Start;
        var holder = Root.FindToken(start)
            .Parent?.FirstAncestorOrSelf<SyntaxNode>(node => node.IsKind(run.Holder.Kind()));
        var siblings = StatementRun.StatementsOf(holder);
        var span = Follow(TextSpan.FromBounds(run.First.FullSpan.Start, run.Last.FullSpan.End));
        var first = siblings.IndexOf(statement => span.Contains(statement.Span));
        return first < 0
            ? null
            : new(siblings, first, siblings.LastIndexOf(statement => span.Contains(statement.Span)));
    }
}
