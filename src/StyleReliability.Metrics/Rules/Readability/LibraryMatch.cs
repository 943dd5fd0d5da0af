namespace StyleReliability.Metrics.Rules.Readability;

/// <summary>Code that does what a library function does.</summary>
/// <param name="Node">An expression, or an <c>if</c> whose two ways return or assign.</param>
/// <param name="Negated">Whether the code gives the opposite of the function.</param>
internal sealed record LibraryMatch(
    SyntaxNode Node,
    string Function,
    IReadOnlyList<ExpressionSyntax> Arguments,
    bool Negated = false
)
{
    public TextSpan Span => Node is IfStatementSyntax branch ? branch.Condition.Span : Node.Span;

    public string Advice =>
        $"This does what {Function} does; "
        + $"call {(Negated ? "!" : "")}{Function}({string.Join(", ", Arguments)}) instead";

    /// <summary>
    /// Only matches where the file shows the operands to be numbers or strings: dates, versions and arrays have no such
    /// function.
    /// </summary>
    public static IEnumerable<LibraryMatch> Find(SourceFile file)
    {
        var inClamp = new HashSet<SyntaxNode>();
        foreach (var choice in file.Nodes<ConditionalExpressionSyntax>(SyntaxKind.ConditionalExpression))
        {
            if (
                inClamp.Contains(choice)
                || Choice(choice, choice.Condition, choice.WhenTrue, choice.WhenFalse, file) is not { } match
            )
                continue;
            inClamp.Add(choice.WhenFalse.Bare());
            yield return match;
        }

        foreach (var branch in file.Nodes<IfStatementSyntax>(SyntaxKind.IfStatement))
        {
            if (
                Ordered(branch.Condition) is null
                || branch.Parent is ElseClauseSyntax
                || Outcomes(branch) is not var (yes, no)
            )
                continue;
            if (Choice(branch, branch.Condition, yes, no, file) is { } match)
                yield return match;
        }

        foreach (var pair in file.Nodes(SyntaxKind.LogicalOrExpression, SyntaxKind.LogicalAndExpression))
        {
            if (NullOrEmpty((BinaryExpressionSyntax)pair, file) is { } match)
                yield return match;
        }
    }

    private static (ExpressionSyntax, ExpressionSyntax)? Outcomes(IfStatementSyntax branch) =>
        branch.Statement.Single() switch
        {
            ReturnStatementSyntax { Expression: { } yes }
                when (branch.Else?.Statement.Single() ?? branch.Next())
                    is ReturnStatementSyntax { Expression: { } no } => (yes, no),
            var statement
                when Assigned(statement) is { } yes
                    && Assigned(branch.Else?.Statement.Single()) is { } no
                    && yes.Left.SameAs(no.Left) => (yes.Right, no.Right),
            _ => null,
        };

    private static AssignmentExpressionSyntax? Assigned(StatementSyntax? statement)
    {
        var assignment = (statement as ExpressionStatementSyntax)?.Expression as AssignmentExpressionSyntax;
        return assignment.IsKind(SyntaxKind.SimpleAssignmentExpression) ? assignment : null;
    }

    private static (ExpressionSyntax Less, ExpressionSyntax More)? Ordered(ExpressionSyntax condition)
    {
        if (condition.Bare() is not BinaryExpressionSyntax test)
            return null;
        return test.OperatorToken.Text switch
        {
            "<" or "<=" => (test.Left.Bare(), test.Right.Bare()),
            ">" or ">=" => (test.Right.Bare(), test.Left.Bare()),
            _ => null,
        };
    }

    private static LibraryMatch? Choice(
        SyntaxNode node,
        ExpressionSyntax condition,
        ExpressionSyntax yes,
        ExpressionSyntax no,
        SourceFile file
    )
    {
        if (Ordered(condition) is not var (less, more) || !IsSimple(less) || !IsSimple(more))
            return null;
        var match = Extreme(node, less, more, yes.Bare(), no.Bare()) ?? Clamp(node, less, more, yes, no);
        return match is not null && AreNumbers(match.Arguments, file) ? match : null;
    }

    private static LibraryMatch? Extreme(
        SyntaxNode node,
        ExpressionSyntax less,
        ExpressionSyntax more,
        ExpressionSyntax yes,
        ExpressionSyntax no
    )
    {
        if (yes.SameAs(more) && no.SameAs(less))
            return new(node, "Math.Max", [yes, no]);
        if (yes.SameAs(less) && no.SameAs(more))
            return new(node, "Math.Min", [yes, no]);
        if (IsZero(more) && no.SameAs(less) && IsNegative(yes, less))
            return new(node, "Math.Abs", [less]);
        return IsZero(less) && yes.SameAs(more) && IsNegative(no, more) ? new(node, "Math.Abs", [more]) : null;
    }

    private static LibraryMatch? Clamp(
        SyntaxNode node,
        ExpressionSyntax less,
        ExpressionSyntax more,
        ExpressionSyntax yes,
        ExpressionSyntax no
    )
    {
        if (
            no.Bare() is not ConditionalExpressionSyntax inner
            || Ordered(inner.Condition) is not var (innerLess, innerMore)
        )
            return null;
        var value = inner.WhenFalse.Bare();
        var bound = inner.WhenTrue.Bare();
        if (!IsSimple(bound))
            return null;
        var lowFirst = less.SameAs(value) && more.SameAs(yes) && innerMore.SameAs(value) && innerLess.SameAs(bound);
        var highFirst = more.SameAs(value) && less.SameAs(yes) && innerLess.SameAs(value) && innerMore.SameAs(bound);
        if (lowFirst)
            return new(node, "Math.Clamp", [value, more, bound]);
        return highFirst ? new(node, "Math.Clamp", [value, bound, less]) : null;
    }

    private static LibraryMatch? NullOrEmpty(BinaryExpressionSyntax pair, SourceFile file)
    {
        var negated = pair.IsKind(SyntaxKind.LogicalAndExpression);
        if (
            pair.Right.Bare() is not BinaryExpressionSyntax test
            || TestedForNull(pair.Left.Bare(), negated) is not { } text
        )
            return null;
        var isEmptyTest = test.IsKind(negated ? SyntaxKind.NotEqualsExpression : SyntaxKind.EqualsExpression);
        var byValue =
            isEmptyTest
            && test.Left.SameAs(text)
            && test.Right.ToString() is "\"\"" or "string.Empty" or "String.Empty";
        var byLength =
            (isEmptyTest || (negated && test.IsKind(SyntaxKind.GreaterThanExpression)))
            && IsZero(test.Right)
            && test.Left is MemberAccessExpressionSyntax { Name.Identifier.Text: "Length" } length
            && length.Expression.SameAs(text)
            && file.Variables.Resolve(text)?.TypeKeyword == SyntaxKind.StringKeyword;
        return (byValue || byLength) && IsSimple(text) ? new(pair, "string.IsNullOrEmpty", [text], negated) : null;
    }

    private static ExpressionSyntax? TestedForNull(ExpressionSyntax test, bool negated) =>
        test switch
        {
            BinaryExpressionSyntax binary
                when binary.IsKind(negated ? SyntaxKind.NotEqualsExpression : SyntaxKind.EqualsExpression)
                    && binary.Right.IsKind(SyntaxKind.NullLiteralExpression) => binary.Left,
            IsPatternExpressionSyntax pattern when pattern.Pattern.ToString() == (negated ? "not null" : "null") =>
                pattern.Expression,
            _ => null,
        };

    private static bool IsZero(ExpressionSyntax expression) =>
        expression is LiteralExpressionSyntax { Token.Value: 0 or 0L or 0d or 0f or 0m };

    private static bool IsNegative(ExpressionSyntax negative, ExpressionSyntax value) =>
        negative is PrefixUnaryExpressionSyntax { OperatorToken.Text: "-" } minus && minus.Operand.SameAs(value);

    private static bool IsSimple(ExpressionSyntax expression)
    {
        if (expression is PrefixUnaryExpressionSyntax { OperatorToken.Text: "-" } minus)
            expression = minus.Operand;
        while (expression is MemberAccessExpressionSyntax access)
            expression = access.Expression;
        return expression
            is IdentifierNameSyntax
                or LiteralExpressionSyntax
                or ThisExpressionSyntax
                or PredefinedTypeSyntax;
    }

    // One operand is known to be a number, and none is declared as something else.
    private static bool AreNumbers(IReadOnlyList<ExpressionSyntax> operands, SourceFile file)
    {
        var known = false;
        foreach (var operand in operands)
        {
            var variable = file.Variables.Resolve(operand);
            var isNumber = variable?.TypeKeyword is >= SyntaxKind.ByteKeyword and <= SyntaxKind.DecimalKeyword;
            if (!isNumber && variable?.Type is { IsVar: false })
                return false;
            known |=
                isNumber
                || operand.IsKind(SyntaxKind.NumericLiteralExpression)
                || operand.LastName() is "Length" or "Count";
        }

        return known;
    }
}
