namespace StyleReliability.Metrics.Rules.Readability;

internal sealed class ReusedVariable()
    : Rule("SR3005", "Variable is reused for a new purpose", Category.Readability, Severity.Suggestion, 1)
{
    public override bool IsStrictOnly => true;

    /// <summary>
    /// Assignments that always run, replace a value that was used, and owe nothing to it.
    /// A reset, a value from the same source as before, and one computed after the variable was updated in steps are
    /// the same purpose.
    /// </summary>
    public static IEnumerable<AssignmentExpressionSyntax> Find(SourceFile file)
    {
        var judged = new HashSet<SyntaxNode>();
        foreach (var assignment in file.Nodes<AssignmentExpressionSyntax>(SyntaxKind.SimpleAssignmentExpression))
        {
            if (assignment.Left is not IdentifierNameSyntax name)
                continue;
            if (assignment.Parent is not ExpressionStatementSyntax { Parent: BlockSyntax block })
                continue;
            if (
                file.Variables.Resolve(name) is not { } variable
                || !IsHome(variable, block)
                || !judged.Add(variable.Node)
            )
                continue;
            if (IsNewPurpose(assignment, variable, file))
                yield return assignment;
        }
    }

    public override void Check(SourceFile file, FindingCollector report)
    {
        foreach (var assignment in Find(file))
        {
            if (file.ProcedureAt(assignment.SpanStart) is { } procedure && TestCode.IsInFixture(procedure.Node))
                continue;
            if (IsSameKindOfThing(assignment, file.Variables.Resolve(assignment.Left)!))
                continue;
            report.Add(
                assignment.Left.Span,
                $"'{assignment.Left}' is given an unrelated value after its first one was used; declare a new variable",
                1,
                assignment.Span
            );
        }
    }

    // "response = Get(); … response = Post();" is a response both times. Only a name that says nothing hides a change.
    private static bool IsSameKindOfThing(AssignmentExpressionSyntax assignment, Variable variable)
    {
        static bool IsFetched(ExpressionSyntax? value) =>
            value?.Bare() is InvocationExpressionSyntax or AwaitExpressionSyntax or BaseObjectCreationExpressionSyntax;
        static bool IsText(ExpressionSyntax? value) =>
            value?.Kind() is SyntaxKind.StringLiteralExpression or SyntaxKind.InterpolatedStringExpression;
        var isAlike =
            (IsFetched(variable.Initializer) && IsFetched(assignment.Right))
            || (IsText(variable.Initializer) && IsText(assignment.Right));
        return isAlike && !MeaninglessName.SaysNothing(variable);
    }

    private static bool IsHome(Variable variable, BlockSyntax block) =>
        variable switch
        {
            { Node: ParameterSyntax parameter } => parameter.Modifiers.Count == 0 && block.Parent == variable.Scope,
            { Kind: VariableKind.Local, Initializer: { } first and not RefExpressionSyntax } => variable.Scope == block
                && !IsBlank(first),
            _ => false,
        };

    private static bool IsNewPurpose(AssignmentExpressionSyntax assignment, Variable variable, SourceFile file)
    {
        if (IsBlank(assignment.Right) || (variable.Initializer is { } first && ShareSource(first, assignment.Right)))
            return false;
        var uses = file.Variables.UsesOf(variable);
        var earlier = uses.Where(use => use.SpanStart < assignment.SpanStart).Cast<ExpressionSyntax>().ToList();
        return earlier.Count > 0
            && !uses.Any(use => assignment.Right.Span.Contains(use.Span))
            && uses[uses.Count - 1].SpanStart > assignment.Span.End
            && !earlier.Any(use =>
                use.IsWritten()
                || use.Parent is ArgumentSyntax { RefKindKeyword.RawKind: not 0 }
                || FeedsNewValue(use, assignment)
            )
            && !IsFallback(assignment, earlier)
            && !IsTestedAgain(assignment, earlier[0]);
    }

    // A value that goes through the same test as the first one is the next candidate for the same purpose.
    private static bool IsTestedAgain(AssignmentExpressionSyntax assignment, ExpressionSyntax firstUse) =>
        firstUse.FirstAncestorOrSelf<StatementSyntax>() is IfStatementSyntax first
        && ((StatementSyntax)assignment.Parent!).Next() is IfStatementSyntax again
        && first.Condition.GetFirstToken().Text == again.Condition.GetFirstToken().Text;

    // "var trimmed = Trim(text); text = trimmed;" is "x = F(x)" in two steps.
    private static bool FeedsNewValue(SyntaxNode use, AssignmentExpressionSyntax assignment) =>
        use.FirstAncestorOrSelf<StatementSyntax>()
            ?.DescendantTokens()
            .Where(token => token.Parent is VariableDeclaratorSyntax or SingleVariableDesignationSyntax)
            .Any(declared => assignment.Right.DescendantTokens().Any(token => token.Text == declared.Text)) == true;

    // "if (found != null) return found; found = Other();" looks for the same thing elsewhere.
    private static bool IsFallback(AssignmentExpressionSyntax assignment, List<ExpressionSyntax> earlier) =>
        earlier[0].FirstAncestorOrSelf<StatementSyntax>() is IfStatementSyntax test
        && test.Parent == assignment.Parent?.Parent
        && test.Statement.DescendantNodesAndSelf()
            .Any(node => node is ReturnStatementSyntax or ContinueStatementSyntax);

    private static bool ShareSource(ExpressionSyntax first, ExpressionSyntax second) =>
        first.SameAs(second) || (Source(first) is { Length: > 0 } source && source == Source(second));

    private static string Source(ExpressionSyntax value)
    {
        while (true)
        {
            switch (value.Bare())
            {
                case AwaitExpressionSyntax awaited:
                    value = awaited.Expression;
                    break;
                case InvocationExpressionSyntax
                {
                    Expression: MemberAccessExpressionSyntax { Expression: InvocationExpressionSyntax inner }
                }:
                    value = inner;
                    break;
                case BinaryExpressionSyntax { OperatorToken.Text: "??" } fallback:
                    value = fallback.Left;
                    break;
                case InvocationExpressionSyntax call:
                    return call.Expression.LastName();
                case BaseObjectCreationExpressionSyntax:
                    return "new";
                case var other:
                    return other.LastName();
            }
        }
    }

    private static bool IsBlank(ExpressionSyntax value) =>
        value.Bare() switch
        {
            LiteralExpressionSyntax literal => literal.Token.Value is null or bool or "" or 0
                || literal.IsKind(SyntaxKind.DefaultLiteralExpression),
            var other => other is DefaultExpressionSyntax || other.LastName() == "Empty",
        };
}
