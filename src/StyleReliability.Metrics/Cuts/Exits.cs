namespace StyleReliability.Metrics.Cuts;

/// <summary>How the caller of an extracted run goes on.</summary>
internal enum ExitKind
{
    /// <summary>With the next statement, always.</summary>
    None,

    /// <summary>It returns, always.</summary>
    Returns,

    /// <summary>It may take one fixed exit, such as <c>continue</c> or <c>return null</c>.</summary>
    Conditional,

    /// <summary>It may return a value that the run has worked out.</summary>
    ConditionalValue,
}

/// <summary>Tells where a <c>return</c>, <c>break</c> or <c>continue</c> goes, and which of them mean the same.</summary>
internal static class Exits
{
    /// <summary>The key of every return of a value that is no literal.</summary>
    public const string ReturnOfValue = "return …;";

    private const string BareReturn = "return;";
    private const string Continue = "continue;";

    public static readonly SyntaxKind[] Kinds =
    [
        SyntaxKind.ReturnStatement,
        SyntaxKind.BreakStatement,
        SyntaxKind.ContinueStatement,
    ];

    /// <summary>But for <see cref="ReturnOfValue"/>, it is the exit as code. Any other statement has none.</summary>
    public static string? KeyOf(SyntaxNode statement) =>
        statement switch
        {
            BreakStatementSyntax => "break;",
            ContinueStatementSyntax => Continue,
            ReturnStatementSyntax { Expression: null } => BareReturn,
            ReturnStatementSyntax { Expression: LiteralExpressionSyntax literal } => $"return {literal};",
            ReturnStatementSyntax => ReturnOfValue,
            _ => null,
        };

    /// <summary>The same for an exit that does the same wherever it stands.</summary>
    public static string? FixedKeyOf(SyntaxNode statement) =>
        KeyOf(statement) is not ReturnOfValue and var key ? key : null;

    public static bool IsReturn(string key) => key.StartsWith("return", StringComparison.Ordinal);

    /// <summary>The function, loop or switch that the exit leaves.</summary>
    public static SyntaxNode? TargetOf(SyntaxNode exit) =>
        exit.Ancestors()
            .FirstOrDefault(outer =>
                IsFunction(outer)
                || (exit is not ReturnStatementSyntax && outer.IsLoop())
                || (exit is BreakStatementSyntax && outer is SwitchStatementSyntax)
            );

    public static bool IsFunction(SyntaxNode node) =>
        node
            is AnonymousFunctionExpressionSyntax
                or LocalFunctionStatementSyntax
                or BaseMethodDeclarationSyntax
                or AccessorDeclarationSyntax;

    /// <summary>The key of the exit that means the same as going on after a statement, if there is one.</summary>
    public static string? KeyOfGoingOn(StatementSyntax statement)
    {
        for (SyntaxNode at = statement; at.Parent is { } parent; at = parent)
        {
            var siblings = StatementRun.StatementsOf(parent);
            if (siblings.Count > 0 && siblings.Last() != at)
                return ((StatementSyntax)at).Next() is { } next ? FixedKeyOf(next) : null;
            if (parent.IsLoop())
                return Continue;
            if (IsFunction(parent))
                return BareReturn;
            if (
                parent
                is not (
                    BlockSyntax
                    or IfStatementSyntax
                    or ElseClauseSyntax
                    or UsingStatementSyntax
                    or LockStatementSyntax
                )
            )
                return null;
        }

        return null;
    }

    /// <summary>Whether syntax alone shows that the statement always returns or throws.</summary>
    public static bool AlwaysLeaves(StatementSyntax statement)
    {
        for (; statement is IfStatementSyntax { Else: { } other } branch; statement = other.Statement)
        {
            if (!AlwaysLeaves(branch.Statement))
                return false;
        }

        return statement is ReturnStatementSyntax or ThrowStatementSyntax
            || (statement is BlockSyntax { Statements.Count: > 0 } block && AlwaysLeaves(block.Statements.Last()));
    }

    /// <summary><see langword="null"/> where one call cannot stand for a run's exits.</summary>
    /// <param name="keys">Those of its exits that are not the same as going on.</param>
    public static ExitKind? KindOf(IReadOnlyCollection<string> keys, bool alwaysLeaves)
    {
        var onlyReturns = keys.All(IsReturn);
        if (alwaysLeaves)
            return onlyReturns && keys.Count > 0 ? ExitKind.Returns : null;
        if (keys.Count == 0)
            return ExitKind.None;
        if (keys.Count == 1 && keys.First() != ReturnOfValue)
            return ExitKind.Conditional;
        return onlyReturns ? ExitKind.ConditionalValue : null;
    }
}
