namespace StyleReliability.Metrics.Syntax;

/// <summary>
/// Finds syntax by its position. Roslyn's methods for that try each sibling in turn, so that asking once for each item
/// of a long list takes the square of its length. These give the same answers by binary search.
/// </summary>
internal static class SyntaxSearch
{
    /// <summary>As <see cref="SyntaxToken.GetNextToken(bool, bool, bool, bool)"/>.</summary>
    public static SyntaxToken Next(this SyntaxToken token)
    {
        do token = TokenAround(token.Parent, token.FullSpan.End);
        while (token is { Parent: not null, Span.IsEmpty: true });
        return token;
    }

    /// <summary>As <see cref="SyntaxToken.GetPreviousToken(bool, bool, bool, bool)"/>.</summary>
    public static SyntaxToken Previous(this SyntaxToken token)
    {
        do token = TokenAround(token.Parent, token.FullSpan.Start - 1);
        while (token is { Parent: not null, Span.IsEmpty: true });
        return token;
    }

    /// <summary>The nodes below one that overlap a span, in source order.</summary>
    public static IEnumerable<SyntaxNode> NodesOver(
        this SyntaxNode top,
        TextSpan span,
        Func<SyntaxNode, bool>? descendsInto = null
    ) => top.DescendantsOver(span, descendsInto).Select(item => item.AsNode()).OfType<SyntaxNode>();

    /// <summary>The tokens that overlap it with their trivia.</summary>
    public static IEnumerable<SyntaxToken> TokensOver(this SyntaxNode top, TextSpan span) =>
        from item in top.DescendantsOver(span, descendsInto: null)
        where item.IsToken
        select item.AsToken();

    private static SyntaxToken TokenAround(SyntaxNode? node, int position)
    {
        while (node?.FullSpan.Contains(position) == false)
            node = node.Parent;
        return node?.FindToken(position) ?? default;
    }

    private static IEnumerable<SyntaxNodeOrToken> DescendantsOver(
        this SyntaxNode top,
        TextSpan span,
        Func<SyntaxNode, bool>? descendsInto
    )
    {
        var pending = new Stack<(ChildSyntaxList Children, int Next)>();
        void Enter(ChildSyntaxList children) => pending.Push((children, FirstReaching(children, span.Start)));

        Enter(top.ChildNodesAndTokens());
        while (pending.Count > 0)
        {
            var (children, next) = pending.Pop();
            if (next == children.Count || children[next] is var child && child.FullSpan.Start > span.End)
                continue;

            pending.Push((children, next + 1));
            if (!child.FullSpan.IsEmpty && !child.FullSpan.OverlapsWith(span))
                continue;

            yield return child;
            if (child.AsNode() is { } node && descendsInto?.Invoke(node) != false)
                Enter(node.ChildNodesAndTokens());
        }
    }

    private static int FirstReaching(ChildSyntaxList children, int position) =>
        children.CountBefore(position, child => child.FullSpan.End);
}
