using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using StyleReliability.Metrics.Syntax;

namespace StyleReliability.Scanning.Measuring.Summaries;

/// <summary>What the syntax says of a file's lines, for laying a coverage report over them.</summary>
internal sealed class CodeLines
{
    /// <summary>Those on which a compiler could put code.</summary>
    public HashSet<int> Plausible { get; } = [];

    /// <summary>Those on which a statement starts.</summary>
    public HashSet<int> Statements { get; } = [];

    /// <summary>Those whose only branches are the ones that a compiler makes for <c>await</c>.</summary>
    public HashSet<int> OnlyAwaiting { get; } = [];

    /// <summary>Those of members with <c>[ExcludeFromCodeCoverage]</c>.</summary>
    public HashSet<int> Excluded { get; } = [];

    /// <summary>Each type's lines. The attribute on one part of a partial type covers them all.</summary>
    public List<(string Name, int First, int Last, bool IsExcluded)> Types { get; } = [];

    public bool ExcludesAssembly { get; private set; }

    /// <summary>By the position of each procedure's name.</summary>
    public Dictionary<int, PathCount> Paths { get; } = [];

    public void Add(ParsedFile parsed)
    {
        var file = parsed.File;
        IEnumerable<int> LinesOf(TextSpan span) =>
            Enumerable.Range(
                parsed.LineOf(span.Start),
                Math.Max(0, parsed.LineOf(span.End) - parsed.LineOf(span.Start) + 1)
            );

        var marked = file.Nodes<AttributeSyntax>(SyntaxKind.Attribute)
            .Where(attribute => attribute.Is("ExcludeFromCodeCoverage"))
            .Select(attribute => attribute.Parent!.Parent!)
            .ToHashSet();
        ExcludesAssembly |= marked.Contains(file.Root);
        Excluded.UnionWith(marked.SelectMany(owner => LinesOf(owner.Span)));
        Types.AddRange(
            file.Types.Select(type =>
                (
                    SymbolPath.FromNode(type.Node).Name,
                    parsed.LineOf(type.Node.SpanStart),
                    parsed.LineOf(type.Node.Span.End),
                    marked.Contains(type.Node)
                )
            )
        );
        Statements.UnionWith(file.StatementStarts.Select(start => parsed.LineOf(file.Root.FindToken(start).SpanStart)));
        Plausible.UnionWith(file.Root.DescendantTokens().Where(IsInMember).SelectMany(token => LinesOf(Reach(token))));
        OnlyAwaiting.UnionWith(
            file.Root.DescendantNodes()
                .Where(OnlyAwaits)
                .SelectMany(node => LinesOf(node.Span))
                .Except(file.Controls.Select(control => parsed.LineOf(control.Node.SpanStart)))
        );
        foreach (var procedure in file.Procedures)
            Paths.TryAdd(parsed.PositionOf(procedure.NameSpan.Start), PathCounter.Count(procedure));
    }

    private static bool IsInMember(SyntaxToken token) =>
        token.Parent is not (BaseNamespaceDeclarationSyntax or CompilationUnitSyntax or ClassDeclarationSyntax)
        && token.Parent?.FirstAncestorOrSelf<UsingDirectiveSyntax>() is null;

    // A collector may list every line of a statement, with the comments inside it.
    private static TextSpan Reach(SyntaxToken token)
    {
        var endsStatement =
            token.Kind() is SyntaxKind.SemicolonToken or SyntaxKind.OpenBraceToken or SyntaxKind.CloseBraceToken
            && token.Parent?.FirstAncestorOrSelf<ExpressionSyntax>() is null;
        return endsStatement
            ? token.Span
            : TextSpan.FromBounds(token.SpanStart, Math.Max(token.Span.End, token.Next().SpanStart));
    }

    private static bool OnlyAwaits(SyntaxNode node) =>
        node
            is ExpressionStatementSyntax
                or LocalDeclarationStatementSyntax
                or ReturnStatementSyntax
                or ArrowExpressionClauseSyntax
        && node.DescendantNodes(inner => inner is not BlockSyntax).Any(inner => inner is AwaitExpressionSyntax)
        && !node.DescendantNodes().Any(Decides);

    private static bool Decides(SyntaxNode node) =>
        node
            is BlockSyntax
                or ConditionalExpressionSyntax
                or ConditionalAccessExpressionSyntax
                or SwitchExpressionSyntax
                or IsPatternExpressionSyntax
        || node.Kind()
            is SyntaxKind.LogicalAndExpression
                or SyntaxKind.LogicalOrExpression
                or SyntaxKind.CoalesceExpression
                or SyntaxKind.CoalesceAssignmentExpression;
}
