namespace StyleReliability.Metrics.Rules.Modularity;

/// <summary>
/// Counts statements that add to a procedure's length and ask little of its reader, though they are in no table. They
/// can make a long procedure a suggestion, and never hide it.
/// </summary>
internal static class PlainStatements
{
    private const int MinCases = 5;
    private const int MaxStatementsOfCase = 8;

    public static int CountIn(Procedure procedure, SourceFile file) =>
        procedure
            .Node.DescendantNodes(node => node == procedure.Node || MayHoldMore(node, file))
            .Sum(node =>
                node switch
                {
                    // It could as well be the lambda's expression.
                    BlockSyntax { Parent: AnonymousFunctionExpressionSyntax } body => IsOneStep(body) ? 1 : 0,
                    IfStatementSyntax { Else: null, Parent: BlockSyntax } guard => IsExit(guard.Statement.Single())
                        ? 1
                        : 0,
                    SwitchSectionSyntax section when IsShortCase(section, file) && !FlatTables.IsRow(section) =>
                        file.StatementsIn(section) - 1,
                    _ => 0,
                }
            );

    private static bool MayHoldMore(SyntaxNode node, SourceFile file) =>
        node switch
        {
            ExpressionSyntax => file.StatementsIn(node) > 0,
            _ => node is not LocalFunctionStatementSyntax && !IsShortCase(node, file),
        };

    private static bool IsOneStep(BlockSyntax body) => body.Single() is ExpressionStatementSyntax;

    private static bool IsExit(StatementSyntax statement) =>
        statement is ReturnStatementSyntax or ThrowStatementSyntax or ContinueStatementSyntax;

    // A reader looks up one case, and skips the others.
    private static bool IsShortCase(SyntaxNode node, SourceFile file) =>
        node is SwitchSectionSyntax { Parent: SwitchStatementSyntax choice }
        && choice.Sections.Count >= MinCases
        && file.StatementsIn(node) <= MaxStatementsOfCase;
}
