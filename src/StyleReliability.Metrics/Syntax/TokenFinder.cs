namespace StyleReliability.Metrics.Syntax;

/// <summary>
/// Finds the tokens of one tree by position. Each search starts where the last one ended, so that a long chain of
/// operators or of <c>else if</c> is not descended again for each of its links.
/// </summary>
internal sealed class TokenFinder(SyntaxNode root)
{
    private SyntaxNode last = root;

    /// <summary>The one that holds the position, or whose trivia does.</summary>
    public SyntaxToken At(int position) => Enclosing(new(position, 0)).FindToken(position);

    /// <summary>Those that lie wholly in the span.</summary>
    public IEnumerable<SyntaxToken> In(TextSpan span) =>
        Enclosing(span).TokensOver(span).Where(token => span.Contains(token.Span));

    // A missing token on the span's edge may belong to a neighbour, so the node must reach past both edges.
    private static bool Encloses(SyntaxNode node, TextSpan span) =>
        node.FullSpan.Start < span.Start && span.End < node.FullSpan.End;

    private SyntaxNode Enclosing(TextSpan span)
    {
        while (!Encloses(last, span) && last.Parent is { } parent)
            last = parent;

        while (
            last.FullSpan.Contains(span.Start)
            && last.ChildThatContainsPosition(span.Start).AsNode() is { } child
            && Encloses(child, span)
        )
            last = child;

        return last;
    }
}
