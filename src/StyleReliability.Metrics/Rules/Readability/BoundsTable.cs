namespace StyleReliability.Metrics.Rules.Readability;

/// <summary>A switch or an else-if ladder of bounds. In <c>&lt; 720 => Quality.Low</c>, the result names the bound.</summary>
internal static class BoundsTable
{
    private const int MinRows = 3;

    public static bool Holds(SyntaxNode test) =>
        test.Ancestors()
            .FirstOrDefault(around =>
                around is not (PatternSyntax or WhenClauseSyntax or BinaryExpressionSyntax)
            ) switch
        {
            IfStatementSyntax rung => RungsOf(rung).Where(TestsBound).Skip(MinRows - 1).Any(),
            SwitchExpressionArmSyntax { Parent: SwitchExpressionSyntax table } arm => table.Arms.Count >= MinRows
                && !arm.Expression.Span.Contains(test.Span),
            SwitchLabelSyntax { Parent.Parent: SwitchStatementSyntax table } => table.Sections.Count >= MinRows,
            _ => false,
        };

    private static IEnumerable<IfStatementSyntax> RungsOf(IfStatementSyntax rung)
    {
        var first = rung;
        for (
            var step = 0;
            step < MinRows && first.Parent?.Parent is IfStatementSyntax above && first.Parent == above.Else;
            step++
        )
            first = above;
        for (var next = first; next is not null; next = next.Else?.Statement as IfStatementSyntax)
            yield return next;
    }

    // Numbers that stand for kinds want an enum, so only bounds make a table.
    private static bool TestsBound(IfStatementSyntax rung) =>
        rung.Condition is BinaryExpressionSyntax { Right: LiteralExpressionSyntax } test
        && test.OperatorToken.Text is "<" or "<=" or ">" or ">=";
}
