namespace StyleReliability.Metrics.Rules.Structure;

/// <summary>Tells a chain of <c>else if</c> that compares one value with each of many, and so reads as a switch.</summary>
internal static class DispatchChains
{
    private const int MinBranches = 5;

    /// <summary>The bodies of the chain that starts here; <see langword="null"/> where none does.</summary>
    public static List<StatementSyntax>? BodiesOf(SyntaxNode node)
    {
        if (
            node is not IfStatementSyntax { Parent: not ElseClauseSyntax } first
            || SubjectOf(first.Condition) is not { } subject
        )
            return null;

        var bodies = new List<StatementSyntax>();
        StatementSyntax? next = first;
        for (; next is IfStatementSyntax branch; next = branch.Else?.Statement)
        {
            if (SubjectOf(branch.Condition)?.SameAs(subject) != true)
                return null;
            bodies.Add(branch.Statement);
        }

        if (bodies.Count < MinBranches)
            return null;
        return next is null ? bodies : [.. bodies, next];
    }

    private static ExpressionSyntax? SubjectOf(ExpressionSyntax condition) =>
        condition.Bare() switch
        {
            BinaryExpressionSyntax { OperatorToken.Text: "==" or "is" } test => test.Left,
            IsPatternExpressionSyntax test => test.Expression,
            _ => null,
        };
}
