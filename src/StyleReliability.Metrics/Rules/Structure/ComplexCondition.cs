namespace StyleReliability.Metrics.Rules.Structure;

internal sealed class ComplexCondition()
    : Rule("SR2009", "Condition is too complex", Category.Structure, Severity.Suggestion, 0.5m)
{
    private static readonly Limit MaxOperators = new(
        "stylerel.max_logical_operators",
        Modern: 3,
        Relaxed: 5,
        Strict: 2
    );

    private static readonly SyntaxKind[] Holders =
    [
        SyntaxKind.IfStatement,
        SyntaxKind.WhileStatement,
        SyntaxKind.DoStatement,
        SyntaxKind.ForStatement,
        SyntaxKind.ConditionalExpression,
        SyntaxKind.WhenClause,
        SyntaxKind.CatchFilterClause,
    ];

    public override IEnumerable<Limit> Limits => [MaxOperators];

    public override void Check(SourceFile file, FindingList report)
    {
        var limit = file.Settings[MaxOperators];
        var pending = new Stack<ExpressionSyntax>();
        foreach (var holder in file.Nodes(Holders))
        {
            if (ConditionOf(holder) is not { } condition)
                continue;
            var count = CountOperators(condition, pending);
            if (count <= limit)
                continue;
            report.Add(
                condition.Span,
                $"This condition has {count} logical operators, over the limit of {limit}; give it, or its parts, "
                    + "a name"
            );
        }
    }

    private static ExpressionSyntax? ConditionOf(SyntaxNode holder) =>
        holder switch
        {
            IfStatementSyntax branch => branch.Condition,
            WhileStatementSyntax loop => loop.Condition,
            DoStatementSyntax loop => loop.Condition,
            ForStatementSyntax loop => loop.Condition,
            ConditionalExpressionSyntax choice => choice.Condition,
            WhenClauseSyntax guard => guard.Condition,
            _ => ((CatchFilterClauseSyntax)holder).FilterExpression,
        };

    private static int CountOperators(ExpressionSyntax condition, Stack<ExpressionSyntax> pending)
    {
        var count = 0;
        pending.Push(condition);
        while (pending.Count > 0)
        {
            var part = pending.Pop().Bare();
            if (part.IsKind(SyntaxKind.LogicalNotExpression))
                pending.Push(((PrefixUnaryExpressionSyntax)part).Operand);
            if (part.Kind() is not (SyntaxKind.LogicalAndExpression or SyntaxKind.LogicalOrExpression))
                continue;
            count++;
            pending.Push(((BinaryExpressionSyntax)part).Left);
            pending.Push(((BinaryExpressionSyntax)part).Right);
        }

        return count;
    }
}
