namespace StyleReliability.Metrics.Rules.Modularity;

/// <summary>
/// Counts statements that add to a procedure's length and ask little of its reader, though they are in no table. They
/// can make a long procedure a suggestion, and never hide it.
/// </summary>
internal static class PlainStatements
{
    private const int MinCases = 5;
    private const int MaxStatementsOfCase = 5;

    public static int CountIn(Procedure procedure) =>
        procedure
            .Node.DescendantNodes(node => node == procedure.Node || node is not LocalFunctionStatementSyntax)
            .Sum(node =>
                node switch
                {
                    // It could as well be the lambda's expression.
                    BlockSyntax { Parent: AnonymousFunctionExpressionSyntax } body => IsOneStep(body) ? 1 : 0,
                    IfStatementSyntax { Else: null, Parent: BlockSyntax } guard => IsExit(guard.Statement.Single())
                        ? 1
                        : 0,
                    SwitchStatementSyntax choice => InShortCases(choice),
                    _ => 0,
                }
            );

    private static bool IsOneStep(BlockSyntax body) => body.Single() is ExpressionStatementSyntax;

    private static bool IsExit(StatementSyntax statement) =>
        statement is ReturnStatementSyntax or ThrowStatementSyntax or ContinueStatementSyntax;

    // A reader looks up one case, and skips the others.
    private static int InShortCases(SwitchStatementSyntax choice)
    {
        var cases = choice.Sections.Where(section => !FlatTables.IsRow(section)).Select(FlatTables.StatementsOf);
        var plain = cases.Where(statements => statements.Count <= MaxStatementsOfCase && statements.All(IsSimple));
        return choice.Sections.Count < MinCases ? 0 : plain.Sum(statements => statements.Count - 1);
    }

    private static bool IsSimple(StatementSyntax statement) =>
        statement is ExpressionStatementSyntax or BreakStatementSyntax or LocalDeclarationStatementSyntax
        || IsExit(statement);
}
