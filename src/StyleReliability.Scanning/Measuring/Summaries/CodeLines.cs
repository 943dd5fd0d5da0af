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

    /// <summary>Those whose only branches are the ones that a compiler makes, as for <c>await</c>.</summary>
    public HashSet<int> WithCompilerBranches { get; } = [];

    /// <summary>Those whose only code is a compiler's, and never runs.</summary>
    public HashSet<int> Unreachable { get; } = [];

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
        var marked = file.Nodes<AttributeSyntax>(SyntaxKind.Attribute)
            .Where(attribute => attribute.Is("ExcludeFromCodeCoverage"))
            .Select(attribute => attribute.Parent!.Parent!)
            .ToHashSet();
        ExcludesAssembly |= marked.Contains(file.Root);
        Excluded.UnionWith(marked.SelectMany(owner => parsed.LinesOf(owner.Span)));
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
        Statements.UnionWith(file.StatementStarts.Select(start => parsed.LineOf(file.TokenFinder.At(start).SpanStart)));
        Plausible.UnionWith(Reaches(file.Root).SelectMany(parsed.LinesOf));
        var added = new CompilerBranches(parsed);
        WithCompilerBranches.UnionWith(added.Lines);
        Unreachable.UnionWith(added.UnreachableLines);
        foreach (var procedure in file.Procedures)
            Paths.TryAdd(parsed.PositionOf(procedure.NameSpan.Start), PathCounter.Count(procedure));
    }

    // A collector may list every line of a statement, with the comments inside it.
    private static IEnumerable<TextSpan> Reaches(SyntaxNode root)
    {
        var inExpressions = new SpanSet(
            root.DescendantNodes(node => node is not ExpressionSyntax)
                .OfType<ExpressionSyntax>()
                .Select(node => node.Span)
        );
        bool EndsStatement(SyntaxToken token) =>
            token.Kind() is SyntaxKind.SemicolonToken or SyntaxKind.OpenBraceToken or SyntaxKind.CloseBraceToken
            && !inExpressions.Contains(token.SpanStart);

        TextSpan SpanOf(SyntaxToken token) =>
            EndsStatement(token)
                ? token.Span
                : TextSpan.FromBounds(token.SpanStart, Math.Max(token.Span.End, token.Next().SpanStart));
        return root.DescendantTokens(node => node is not UsingDirectiveSyntax)
            .Where(token =>
                token.Parent is not (BaseNamespaceDeclarationSyntax or CompilationUnitSyntax or ClassDeclarationSyntax)
            )
            .Select(SpanOf);
    }
}
