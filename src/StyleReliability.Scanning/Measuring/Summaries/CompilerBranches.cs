using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using StyleReliability.Metrics.Syntax;

namespace StyleReliability.Scanning.Measuring.Summaries;

/// <summary>
/// Finds the code that a compiler adds for <c>await</c>, <c>using</c>, <c>lock</c> and <c>finally</c>. Collectors report
/// it on the author's lines, and no test can take all of it.
/// </summary>
internal sealed class CompilerBranches(ParsedFile parsed)
{
    private static readonly HashSet<SyntaxKind> DecidingTokens =
    [
        SyntaxKind.IfKeyword,
        SyntaxKind.WhileKeyword,
        SyntaxKind.ForKeyword,
        SyntaxKind.ForEachKeyword,
        SyntaxKind.SwitchKeyword,
        SyntaxKind.CaseKeyword,
        SyntaxKind.WhenKeyword,
        SyntaxKind.IsKeyword,
        SyntaxKind.QuestionToken,
        SyntaxKind.QuestionQuestionToken,
        SyntaxKind.QuestionQuestionEqualsToken,
        SyntaxKind.AmpersandAmpersandToken,
        SyntaxKind.BarBarToken,
    ];

    private readonly List<SyntaxNode> nodes = [.. parsed.File.Root.DescendantNodes()];

    /// <summary>The lines whose only branches are the compiler's.</summary>
    public IEnumerable<int> Lines => OnlyAwaiting().Concat(OnlyCleaningUp());

    /// <summary>A catch that awaits throws again by a call, so its closing brace has code that never runs.</summary>
    public IEnumerable<int> UnreachableLines =>
        from handler in nodes.OfType<CatchClauseSyntax>()
        where handler.Block.Statements is [.., ThrowStatementSyntax { Expression: null }] && Awaits(handler)
        let line = parsed.LineOf(handler.Block.CloseBraceToken.SpanStart)
        where line > parsed.LineOf(handler.Block.Statements[^1].Span.End)
        select line;

    private static bool IsSimple(SyntaxNode node) =>
        node
            is ExpressionStatementSyntax
                or LocalDeclarationStatementSyntax
                or ReturnStatementSyntax
                or ArrowExpressionClauseSyntax;

    private static bool OnlyAwaits(SyntaxNode node) =>
        IsSimple(node)
        && node.DescendantNodes(inner => inner is not BlockSyntax).Any(inner => inner is AwaitExpressionSyntax)
        && !node.DescendantNodes().Any(Decides);

    private static bool Awaits(SyntaxNode node) =>
        node.DescendantTokens().Any(token => token.IsKind(SyntaxKind.AwaitKeyword));

    private static bool Decides(SyntaxNode node) =>
        node
            is BlockSyntax
                or ConditionalExpressionSyntax
                or ConditionalAccessExpressionSyntax
                or SwitchExpressionSyntax
                or IsPatternExpressionSyntax
        || node.Kind()
            is SyntaxKind.LogicalAndExpression
                or SyntaxKind.LogicalOrExpression
                or SyntaxKind.CoalesceExpression
                or SyntaxKind.CoalesceAssignmentExpression;

    // The clean-up has no line of its own, so a collector takes the one before it.
    private static IEnumerable<TextSpan> CleanUpsOf(SyntaxNode node) =>
        node switch
        {
            UsingStatementSyntax scope =>
            [
                TextSpan.FromBounds(scope.SpanStart, scope.CloseParenToken.Span.End),
                .. EndOf(scope.Statement),
            ],
            LockStatementSyntax scope => [scope.LockKeyword.Span, .. EndOf(scope.Statement)],
            CommonForEachStatementSyntax loop => EndOf(loop.Statement as BlockSyntax),
            TryStatementSyntax attempt => EndOf(attempt.Block),
            FinallyClauseSyntax clause => EndOf(clause.Block),
            CatchClauseSyntax handler => [.. EndOf(handler.Block), .. AwaitedRethrows(handler)],
            BlockSyntax block when block.Statements.Any(IsUsingDeclaration) =>
            [
                .. block.Statements.Where(IsUsingDeclaration).SelectMany(EndOf),
                .. EndOf(block.Statements[^1]),
                .. EndOf(block),
            ],
            _ => [],
        };

    private static bool IsUsingDeclaration(StatementSyntax statement) =>
        statement is LocalDeclarationStatementSyntax local && local.UsingKeyword.IsKind(SyntaxKind.UsingKeyword);

    private static IEnumerable<TextSpan> EndOf(StatementSyntax? statement) =>
        statement switch
        {
            BlockSyntax block => [block.CloseBraceToken.Span],
            not null when IsSimple(statement) => [statement.Span],
            _ => [],
        };

    private static IEnumerable<TextSpan> AwaitedRethrows(CatchClauseSyntax handler) =>
        from rethrow in Awaits(handler) ? handler.DescendantNodes().OfType<ThrowStatementSyntax>() : []
        where rethrow.Expression is null
        select rethrow.Span;

    private IEnumerable<int> OnlyAwaiting() =>
        nodes
            .Where(OnlyAwaits)
            .SelectMany(node => parsed.LinesOf(node.Span))
            .Except(parsed.File.Controls.Select(control => parsed.LineOf(control.Node.SpanStart)));

    private IEnumerable<int> OnlyCleaningUp()
    {
        var deciding = parsed
            .File.Root.DescendantTokens()
            .Where(token => DecidingTokens.Contains(token.Kind()) && token.Parent is not NullableTypeSyntax)
            .Select(token => parsed.LineOf(token.SpanStart))
            .ToHashSet();
        return nodes
            .SelectMany(CleanUpsOf)
            .Select(parsed.LinesOf)
            .Where(lines => !lines.Any(deciding.Contains))
            .SelectMany(lines => lines);
    }
}
