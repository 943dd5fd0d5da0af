namespace StyleReliability.Metrics.Syntax;

/// <summary>The kinds of node that the walk sets aside for the rules.</summary>
internal static class WatchedKinds
{
    public static readonly SyntaxKind[] Loops =
    [
        SyntaxKind.WhileStatement,
        SyntaxKind.DoStatement,
        SyntaxKind.ForStatement,
        SyntaxKind.ForEachStatement,
        SyntaxKind.ForEachVariableStatement,
    ];

    public static readonly SyntaxKind[] Gotos =
    [
        SyntaxKind.GotoStatement,
        SyntaxKind.GotoCaseStatement,
        SyntaxKind.GotoDefaultStatement,
    ];

    public static readonly SyntaxKind[] Jumps = [.. Gotos, SyntaxKind.BreakStatement, SyntaxKind.ContinueStatement];

    public static readonly SyntaxKind[] Declarations =
    [
        SyntaxKind.VariableDeclarator,
        SyntaxKind.Parameter,
        SyntaxKind.PropertyDeclaration,
        SyntaxKind.SingleVariableDesignation,
        SyntaxKind.ForEachStatement,
    ];

    public static readonly SyntaxKind[] All =
    [
        .. Loops,
        .. Declarations,
        .. Jumps,
        SyntaxKind.IfStatement,
        SyntaxKind.ElseClause,
        SyntaxKind.SwitchStatement,
        SyntaxKind.SwitchSection,
        SyntaxKind.Block,
        SyntaxKind.UsingStatement,
        SyntaxKind.LockStatement,
        SyntaxKind.FixedStatement,
        SyntaxKind.LabeledStatement,
        SyntaxKind.ReturnStatement,
        SyntaxKind.ThrowStatement,
        SyntaxKind.YieldReturnStatement,
        SyntaxKind.YieldBreakStatement,
        SyntaxKind.LocalFunctionStatement,
        SyntaxKind.AwaitExpression,
        SyntaxKind.CatchClause,
        SyntaxKind.ConditionalExpression,
        SyntaxKind.WhenClause,
        SyntaxKind.CatchFilterClause,
        SyntaxKind.LogicalOrExpression,
        SyntaxKind.LogicalAndExpression,
        SyntaxKind.SimpleAssignmentExpression,
        SyntaxKind.NumericLiteralExpression,
        SyntaxKind.ParameterList,
        SyntaxKind.LocalDeclarationStatement,
        SyntaxKind.Attribute,
    ];
}
