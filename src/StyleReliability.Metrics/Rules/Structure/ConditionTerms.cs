namespace StyleReliability.Metrics.Rules.Structure;

/// <summary>The tests that <c>&amp;&amp;</c> and <c>||</c> join into a condition, as a reader takes them in.</summary>
internal static class ConditionTerms
{
    public static bool IsLogical(SyntaxNode? node) =>
        node?.Kind() is SyntaxKind.LogicalAndExpression or SyntaxKind.LogicalOrExpression;

    /// <summary>Tests of one value in a row, such as its ranges, are one term. A check for null is none.</summary>
    public static int CountTerms(ExpressionSyntax condition)
    {
        var subjects = condition
            .DescendantNodesAndSelf(IsConnective)
            .OfType<ExpressionSyntax>()
            .Where(part => !IsConnective(part) && !IsNullCheck(part))
            .Select(test => SubjectOf(test)?.Bare().ToString())
            .ToList();
        return subjects.Where((subject, at) => subject is null || at == 0 || subject != subjects[at - 1]).Count();
    }

    /// <summary>The operands of its outermost operator.</summary>
    public static List<ExpressionSyntax> Clauses(ExpressionSyntax condition)
    {
        var top = condition.Bare();
        return
        [
            .. top.DescendantNodesAndSelf(node => node.RawKind == top.RawKind && IsLogical(node))
                .OfType<ExpressionSyntax>()
                .Where(part => part.RawKind != top.RawKind || !IsLogical(part)),
        ];
    }

    private static bool IsConnective(SyntaxNode node) =>
        IsLogical(node) || node.Kind() is SyntaxKind.ParenthesizedExpression or SyntaxKind.LogicalNotExpression;

    private static bool IsNullCheck(ExpressionSyntax test) =>
        test is BinaryExpressionSyntax or IsPatternExpressionSyntax
        && test.GetLastToken().IsKind(SyntaxKind.NullKeyword);

    private static ExpressionSyntax? SubjectOf(ExpressionSyntax test) =>
        test switch
        {
            BinaryExpressionSyntax comparison => comparison.Left is LiteralExpressionSyntax
                ? comparison.Right
                : comparison.Left,
            IsPatternExpressionSyntax match => match.Expression,
            InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax callee } call => SubjectOfCall(
                callee.Expression,
                call
            ),
            _ => null,
        };

    // As in "char.IsDigit(c)", "string.Equals(name, "a")" and "name.EndsWith("a")".
    private static ExpressionSyntax? SubjectOfCall(ExpressionSyntax receiver, InvocationExpressionSyntax call)
    {
        var argument = call.ArgumentList.Arguments.FirstOrDefault()?.Expression;
        if (receiver is PredefinedTypeSyntax || receiver.LastName() is "Char" or "String" or "Rune")
            return argument;
        return argument is LiteralExpressionSyntax ? receiver : null;
    }
}
