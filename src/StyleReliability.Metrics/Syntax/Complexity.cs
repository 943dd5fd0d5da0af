namespace StyleReliability.Metrics.Syntax;

/// <summary>What each construct adds to cyclomatic (McCabe, 1976) and cognitive (Campbell, 2017) complexity.</summary>
internal static class Complexity
{
    /// <summary>Adds the node to its procedure and tells whether it nests what is inside it.</summary>
    public static bool Add(SyntaxNode node, SyntaxKind kind, Procedure procedure, int nesting)
    {
        if (IsDecision(node, kind))
            procedure.Cyclomatic++;
        if (IsNestingBranch(node, kind))
        {
            procedure.Cognitive += 1 + nesting;
            procedure.Counts.Branches++;
            return true;
        }

        switch (kind)
        {
            case SyntaxKind.SimpleLambdaExpression
            or SyntaxKind.ParenthesizedLambdaExpression
            or SyntaxKind.AnonymousMethodExpression:
                procedure.HoldsLambda = true;
                return true;
            case SyntaxKind.IfStatement:
                procedure.Counts.Branches++;
                break;
            case SyntaxKind.ElseClause:
                procedure.Cognitive++;
                break;
            case SyntaxKind.GotoStatement or SyntaxKind.GotoCaseStatement or SyntaxKind.GotoDefaultStatement:
                procedure.Cognitive += 1 + nesting;
                break;
            case SyntaxKind.LogicalAndExpression
            or SyntaxKind.LogicalOrExpression
            or SyntaxKind.AndPattern
            or SyntaxKind.OrPattern:
                procedure.Counts.LogicalOperators++;
                if (!node.ParentOutsideParentheses().IsKind(kind))
                    procedure.Cognitive++;
                break;
            case SyntaxKind.InvocationExpression:
                AddCall((InvocationExpressionSyntax)node, procedure);
                break;
            case >= SyntaxKind.AddExpression and <= SyntaxKind.ModuloExpression:
                procedure.Counts.Arithmetic++;
                break;
            case >= SyntaxKind.SimpleAssignmentExpression and <= SyntaxKind.UnsignedRightShiftAssignmentExpression:
                procedure.Counts.Assignments++;
                break;
        }

        return false;
    }

    /// <summary>
    /// Whether the node is a condition or loop statement that counts as a level of nesting. An <c>else if</c> is not.
    /// </summary>
    public static bool IsControl(SyntaxNode node, SyntaxKind kind) =>
        kind switch
        {
            SyntaxKind.IfStatement => node.Parent is not ElseClauseSyntax,
            SyntaxKind.SwitchStatement or SyntaxKind.WhileStatement or SyntaxKind.DoStatement => true,
            SyntaxKind.ForStatement or SyntaxKind.ForEachStatement or SyntaxKind.ForEachVariableStatement => true,
            _ => false,
        };

    /// <summary>Whether what is inside the node costs 1 more.</summary>
    public static bool Nests(SyntaxNode node) =>
        node is AnonymousFunctionExpressionSyntax || IsNestingBranch(node, node.Kind());

    private static bool IsNestingBranch(SyntaxNode node, SyntaxKind kind) =>
        kind is SyntaxKind.ConditionalExpression or SyntaxKind.SwitchExpression or SyntaxKind.CatchClause
        || IsControl(node, kind);

    private static bool IsDecision(SyntaxNode node, SyntaxKind kind) =>
        kind switch
        {
            SyntaxKind.IfStatement or SyntaxKind.ConditionalExpression or SyntaxKind.CatchClause => true,
            SyntaxKind.WhileStatement or SyntaxKind.DoStatement => true,
            SyntaxKind.ForStatement or SyntaxKind.ForEachStatement or SyntaxKind.ForEachVariableStatement => true,
            SyntaxKind.CaseSwitchLabel
            or SyntaxKind.CasePatternSwitchLabel
            or SyntaxKind.WhenClause
            or SyntaxKind.CatchFilterClause => true,
            SyntaxKind.LogicalAndExpression
            or SyntaxKind.LogicalOrExpression
            or SyntaxKind.AndPattern
            or SyntaxKind.OrPattern => true,
            SyntaxKind.CoalesceExpression
            or SyntaxKind.CoalesceAssignmentExpression
            or SyntaxKind.ConditionalAccessExpression => true,
            SyntaxKind.SwitchExpressionArm => ((SwitchExpressionArmSyntax)node).Pattern is not DiscardPatternSyntax,
            _ => false,
        };

    private static void AddCall(InvocationExpressionSyntax call, Procedure procedure)
    {
        procedure.Counts.Calls++;
        var target = CallTargets.Classify(call);
        procedure.Counts.SystemCalls += target == CallTarget.System ? 1 : 0;
        procedure.Counts.InputOutput += target == CallTarget.InputOutput ? 1 : 0;
        if (
            procedure.IsRecursive
            || call.Expression is not SimpleNameSyntax name
            || name.Identifier.ValueText != procedure.OwnName
        )
            return;
        var fits = call.ArgumentList.Arguments.Count == procedure.Parameters?.Parameters.Count;
        procedure.IsRecursive = fits && !MayCallAnother(procedure);
        if (procedure.IsRecursive)
            procedure.Cognitive++;
    }

    // An explicit implementation cannot call itself by name, and syntax cannot choose among overloads.
    private static bool MayCallAnother(Procedure procedure) =>
        procedure.Node is MethodDeclarationSyntax method
        && (method.ExplicitInterfaceSpecifier is not null || procedure.Type?.HasRivalOf(method) == true);
}
