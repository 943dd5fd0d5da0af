using static StyleReliability.Metrics.Rules.Structure.ConditionTerms;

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

    public override IEnumerable<Limit> Limits => [MaxOperators];

    public override void Check(SourceFile file, FindingCollector report)
    {
        var limit = file.Settings[MaxOperators];
        foreach (var top in file.Nodes(SyntaxKind.LogicalAndExpression, SyntaxKind.LogicalOrExpression))
        {
            var condition = Outermost((ExpressionSyntax)top);
            if (
                IsLogical(condition.Parent)
                || !(file.Settings.Sees(Capability.UntestedConditions) || IsTested(condition))
            )
                continue;

            if (IsNamed(condition))
                continue;

            // A list with one operator, such as of alternatives, reads easily however long it is.
            var operators = OperatorsOf(condition);
            if (operators.Count <= limit || operators.Distinct().Count() == 1 || IsListOfRanges(condition))
                continue;
            if (ReadsEasily(condition, limit, file))
                continue;

            report.Add(
                condition.Span,
                $"This condition has {operators.Count} logical operators, over the limit of {limit}; give it, "
                    + "or its parts, "
                    + "a name"
            );
        }
    }

    /// <summary>Whether a statement or an operator branches on it.</summary>
    public static bool IsTested(ExpressionSyntax condition) =>
        condition.Parent is { } holder && ConditionOf(holder) == condition;

    // The message asks for a name, and a variable that the next statement branches on is one.
    private static bool IsNamed(ExpressionSyntax condition)
    {
        if (condition.Parent is not EqualsValueClauseSyntax { Parent: VariableDeclaratorSyntax variable })
            return false;

        var next = variable
            .FirstAncestorOrSelf<LocalDeclarationStatementSyntax>()
            ?.GetLastToken()
            .Next()
            .Parent?.FirstAncestorOrSelf<StatementSyntax>();
        var holders = next?.DescendantNodesAndSelf(node => node == next || node is not StatementSyntax) ?? [];
        return holders.Any(holder =>
            (ConditionOf(holder) as IdentifierNameSyntax)?.Identifier.ValueText == variable.Identifier.ValueText
        );
    }

    private static bool ReadsEasily(ExpressionSyntax condition, int limit, SourceFile file)
    {
        var operators = CountTerms(condition) - 1;
        if (operators <= limit)
            return true;

        if (SupportCode.Contains(condition) || file.ProcedureAt(condition.SpanStart)?.OwnName == "Equals")
            return true;

        // Past twice the limit, or with brackets in brackets, neither a name nor a tidy layout is enough.
        return operators <= 2 * limit
            && HasFlatClauses(condition)
            && (IsValueOfName(condition) || file.Comments.AnyIn(condition.Span) || IsChecklist(condition, file.Layout));
    }

    private static bool IsValueOfName(ExpressionSyntax condition) =>
        condition.Parent switch
        {
            EqualsValueClauseSyntax or AssignmentExpressionSyntax or ArgumentSyntax { NameColon: not null } => true,
            ArrowExpressionClauseSyntax => true,
            ReturnStatementSyntax { Parent: BlockSyntax body } => IsWholeMember(body),
            _ => false,
        };

    private static bool IsWholeMember(BlockSyntax body) =>
        body.Statements.Count == 1 && body.IsFunctionBody() && body.Parent is not AnonymousFunctionExpressionSyntax;

    private static bool HasFlatClauses(ExpressionSyntax condition) =>
        Clauses(condition).TrueForAll(clause => OperatorsOf(clause).Distinct().Count() <= 1);

    // Each clause has a line to itself.
    private static bool IsChecklist(ExpressionSyntax condition, Layout layout)
    {
        var clauses = Clauses(condition);
        return clauses.TrueForAll(clause => layout.LinesIn(clause.Span) == 1)
            && clauses.Select(clause => layout.LineOf(clause.SpanStart)).Distinct().Count() == clauses.Count;
    }

    // As in "c >= 'a' && c <= 'z' || c >= '0' && c <= '9' || c == '_'".
    private static bool IsListOfRanges(ExpressionSyntax condition)
    {
        var parts = condition
            .DescendantNodesAndSelf(node => IsLogical(node) || node is ParenthesizedExpressionSyntax)
            .OfType<ExpressionSyntax>()
            .Where(part => !IsLogical(part) && part is not ParenthesizedExpressionSyntax);
        var subjects = parts
            .Select(part =>
                part is BinaryExpressionSyntax test
                    ? (test.Left is LiteralExpressionSyntax ? test.Right : test.Left).LastName()
                    : ""
            )
            .Distinct()
            .Take(2)
            .ToList();
        return subjects.Count == 1 && subjects[0].Length > 0;
    }

    private static ExpressionSyntax Outermost(ExpressionSyntax expression)
    {
        while (expression.Parent?.Kind() is SyntaxKind.ParenthesizedExpression or SyntaxKind.LogicalNotExpression)
            expression = (ExpressionSyntax)expression.Parent;
        return expression;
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
            _ => (holder as CatchFilterClauseSyntax)?.FilterExpression,
        };

    private static List<SyntaxKind> OperatorsOf(ExpressionSyntax condition)
    {
        var operators = new List<SyntaxKind>();
        var pending = new Stack<ExpressionSyntax>([condition]);
        while (pending.Count > 0)
        {
            var part = pending.Pop().Bare();
            if (part.IsKind(SyntaxKind.LogicalNotExpression))
                pending.Push(((PrefixUnaryExpressionSyntax)part).Operand);
            if (!IsLogical(part))
                continue;

            operators.Add(part.Kind());
            pending.Push(((BinaryExpressionSyntax)part).Left);
            pending.Push(((BinaryExpressionSyntax)part).Right);
        }

        return operators;
    }
}
