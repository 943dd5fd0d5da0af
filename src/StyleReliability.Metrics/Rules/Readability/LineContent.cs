namespace StyleReliability.Metrics.Rules.Readability;

/// <summary>What a long line holds, which decides whether wrapping would help its reader.</summary>
/// <param name="line">Without its indentation.</param>
internal sealed class LineContent(SourceFile file, TextSpan line)
{
    private const int MinRows = 3;
    private const int MaxOperationsOfFlatLine = 3;

    private readonly SyntaxToken first = file.TokenFinder.At(line.Start);

    public bool IsSupportCode => first.Parent is { } start && SupportCode.Contains(start);

    /// <summary>Whether it is little more than a list of parameters or arguments.</summary>
    public bool IsFlat => NodesOnLine.Count(IsOperation) <= MaxOperationsOfFlatLine;

    /// <summary>Whether it is one of the rows of a table, which are compared best when each has one line.</summary>
    public bool IsRow =>
        NodesOnLine.Where(node => node.SpanStart == line.Start && node.Span.End <= line.End).Any(IsRowOfTable);

    /// <summary>Whether it logs or throws a message, whose values nobody needs to read.</summary>
    public bool IsMessage =>
        NodesOnLine.Any(IsText)
        && NodesOnLine.Any(node => node.SpanStart == line.Start && (node is ThrowStatementSyntax || IsLogCall(node)));

    /// <summary>The columns of all but strings, attributes and comments.</summary>
    public int CodeColumns
    {
        get
        {
            var tokens = file.Root.TokensOver(line).Where(token => line.OverlapsWith(token.Span)).ToList();
            if (tokens.Count == 0)
                return 0;

            var code = TextSpan.FromBounds(
                Math.Max(line.Start, tokens[0].SpanStart),
                Math.Min(line.End, tokens[tokens.Count - 1].Span.End)
            );
            var others = file.Root.NodesOver(code, node => !IsTextOrAttribute(node)).Where(IsTextOrAttribute);
            return code.Length - others.Sum(node => node.Span.Intersection(code)?.Length ?? 0);
        }
    }

    private IEnumerable<SyntaxNode> NodesOnLine =>
        file.Root.NodesOver(line).Where(node => line.Contains(node.SpanStart));

    private static bool IsOperation(SyntaxNode node) =>
        node
            is InvocationExpressionSyntax
                or BaseObjectCreationExpressionSyntax
                or LambdaExpressionSyntax
                or ConditionalExpressionSyntax
                or BinaryExpressionSyntax;

    private static bool IsText(SyntaxNode node) =>
        node.Kind() is SyntaxKind.StringLiteralExpression or SyntaxKind.InterpolatedStringExpression;

    private static bool IsTextOrAttribute(SyntaxNode node) => IsText(node) || node is AttributeListSyntax;

    private static bool IsLogCall(SyntaxNode node) =>
        node is InvocationExpressionSyntax { Expression: var callee }
        && IdentifierWords.In(callee).Any(word => word is "log" or "logger" or "trace" or "debug" or "console");

    private static bool IsRowOfTable(SyntaxNode node) =>
        node.Parent switch
        {
            InitializerExpressionSyntax list => !list.IsKind(SyntaxKind.ObjectInitializerExpression)
                && list.Expressions.Count >= MinRows,
            CollectionExpressionSyntax list => list.Elements.Count >= MinRows,
            _ => false,
        };
}
