using StyleReliability.Metrics.Design;

namespace StyleReliability.Metrics.Rules.Design;

internal sealed class LargeExpression() : CrossFileRule("SR1010", "Expression is too large", Severity.Suggestion, 0.1m)
{
    public static readonly LargeExpression Instance = new();

    private static readonly Limit MaxOperations = new(
        "stylerel.max_expression_operations",
        Modern: 80,
        Relaxed: 120,
        Strict: 40
    );

    public override IEnumerable<Limit> Limits => [MaxOperations];

    public static IEnumerable<(SyntaxNode Expression, Violation Violation)> Find(
        TypeFacts type,
        TypePart part,
        Settings settings
    )
    {
        if (type.IsCompositionRoot || type.HoldsTests)
            yield break;
        var limit = settings[MaxOperations];

        // An operation takes at least two characters.
        bool MayHoldOne(SyntaxNode node) => node.Span.Length > 2 * limit;
        var roots = part
            .Members.SelectMany(member => member.DescendantNodes(MayHoldOne))
            .Where(node => MayHoldOne(node) && IsRoot(node));
        foreach (var root in roots)
        {
            var count = root.DescendantNodesAndSelf(node => !HoldsOwnExpressions(node)).Count(IsOperation);
            if (count > limit && !IsListOfRanges(root))
                yield return (
                    root,
                    new(
                        $"This expression has {count} calls and operators, over the limit of {limit}; "
                            + "give its steps names",
                        count - limit,
                        limit
                    )
                );
        }
    }

    // The statements of a lambda and the rows of a table are read one by one.
    private static bool HoldsOwnExpressions(SyntaxNode node) =>
        node
            is BlockSyntax
                or InitializerExpressionSyntax
                or CollectionExpressionSyntax
                or SwitchExpressionSyntax
                or AnonymousObjectCreationExpressionSyntax;

    private static bool IsRoot(SyntaxNode node) =>
        node is ExpressionSyntax
        && node.Ancestors().FirstOrDefault(outer => outer is ExpressionSyntax or BlockSyntax) is var holder
        && (holder is null || HoldsOwnExpressions(holder));

    // As in "c >= 'a' && c <= 'z' || c == '_'".
    private static bool IsListOfRanges(SyntaxNode root) =>
        root.DescendantNodesAndSelf()
            .Where(IsOperation)
            .All(node =>
                node.Kind() is SyntaxKind.LogicalAndExpression or SyntaxKind.LogicalOrExpression
                || IsComparisonWithLiteral(node)
            );

    private static bool IsComparisonWithLiteral(SyntaxNode node) =>
        node is BinaryExpressionSyntax { Left: IdentifierNameSyntax, Right: LiteralExpressionSyntax } test
        && test.OperatorToken.Text is "==" or "<" or "<=" or ">" or ">=";

    // Text that is joined from pieces is data.
    private static bool IsOperation(SyntaxNode node) =>
        node switch
        {
            BinaryExpressionSyntax binary => !binary.Right.IsKind(SyntaxKind.StringLiteralExpression)
                && binary.Right is not InterpolatedStringExpressionSyntax,
            _ => node is InvocationExpressionSyntax or ConditionalExpressionSyntax or QueryClauseSyntax,
        };
}
