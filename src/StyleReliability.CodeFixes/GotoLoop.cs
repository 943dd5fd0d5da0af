namespace StyleReliability.CodeFixes;

/// <summary>Rewrites the backward jumps to one label as a loop.</summary>
internal static class GotoLoop
{
    public static bool IsUsingDeclaration(SyntaxNode node) =>
        (node as StatementSyntax)?.WithoutLabels() is LocalDeclarationStatementSyntax local
        && local.UsingKeyword.IsKind(SyntaxKind.UsingKeyword);

    public static IEnumerable<Edit> Edits(FixedFile file, List<Jump> jumps)
    {
        var label = jumps[0].Label;
        if (label.Parent is not BlockSyntax block || !jumps.TrueForAll(jump => jump.IsBackward))
            yield break;
        var body = block
            .Statements.Where(statement =>
                statement.SpanStart >= label.SpanStart && statement.SpanStart <= jumps.Last().Goto.SpanStart
            )
            .ToList();
        var name = TextSpan.FromBounds(label.SpanStart, label.ColonToken.Span.End);
        var last = body.Last();
        if (file.Source.Comments.AnyIn(name) || !CanBeLoopBody(body, block, jumps))
            yield break;
        var whole = TextSpan.FromBounds(label.FullSpan.Start, last.FullSpan.End);
        var onlyJump = jumps.Count == 1 && !file.Source.Comments.AnyIn(last.Span) ? jumps[0].Goto : null;
        if (
            last is IfStatementSyntax { Else: null } test
            && test.Statement.Single() == onlyJump
            && !UsesNamesOf(body, test.Condition.DescendantTokens())
        )
        {
            yield return new(
                [new(name, file.Lines("do", "{")), new(test.Span, file.Lines("}", $"while ({test.Condition});"))],
                whole
            );
        }

        TextChange[] start =
        [
            new(name, file.Lines("while (true)", "{")),
            .. jumps.Select(jump => new TextChange(jump.Goto.Span, "continue;")),
        ];
        var end = last.GetTrailingTrivia().LastOrDefault(trivia => trivia.IsComment()) is { RawKind: > 0 } comment
            ? comment.Span.End
            : last.Span.End;
        var fallsOut = file.Model.AnalyzeControlFlow(last) is not { Succeeded: true, EndPointIsReachable: false };
        yield return new(
            [.. start, Edit.Insert(end, fallsOut ? file.Lines("", "break;", "}") : file.Lines("", "}"))],
            whole
        );
    }

    // A new loop would capture break and continue, end the scope of what is declared in it, and give closures a fresh
    // variable each turn.
    private static bool CanBeLoopBody(List<StatementSyntax> body, BlockSyntax block, List<Jump> jumps)
    {
        var inside = body.SelectMany(statement => statement.DescendantNodesAndSelf()).ToList();
        bool IsIn(SyntaxNode node, Func<SyntaxNode, bool> scope) =>
            node.Ancestors().TakeWhile(outer => outer != block).Any(scope);
        var leaves = inside.Exists(node =>
            node is BreakStatementSyntax or ContinueStatementSyntax
            && !IsIn(node, outer => outer.IsLoop() || (outer is SwitchStatementSyntax && node is BreakStatementSyntax))
        );
        var captures =
            Declared(body).Count > 0
            && inside.Exists(node =>
                node is AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax or QueryExpressionSyntax
            );
        var outside = block.Statements.Except(body).SelectMany(statement => statement.DescendantTokens());
        if (leaves || captures || body.Exists(IsUsingDeclaration))
            return false;
        return !jumps.Exists(jump => IsIn(jump.Goto, NodeExtensions.IsLoop)) && !UsesNamesOf(body, outside);
    }

    private static bool UsesNamesOf(List<StatementSyntax> body, IEnumerable<SyntaxToken> tokens) =>
        Declared(body)
            .Overlaps(tokens.Where(token => token.Parent is SimpleNameSyntax).Select(token => token.ValueText));

    private static HashSet<string> Declared(List<StatementSyntax> body) =>
        [
            .. body.SelectMany(statement => statement.DescendantTokens())
                .Where(token =>
                    token.Parent
                        is VariableDeclaratorSyntax
                            or SingleVariableDesignationSyntax
                            or LocalFunctionStatementSyntax
                )
                .Where(token => token.IsKind(SyntaxKind.IdentifierToken))
                .Select(token => token.ValueText),
        ];
}
