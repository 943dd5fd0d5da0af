namespace StyleReliability.Metrics.Rules.Structure;

internal sealed class MisleadingIndentation()
    : Rule("SR2010", "Indentation contradicts the structure", Category.Structure, Severity.Warning, 0.5m)
{
    private static readonly SyntaxKind[] Headers =
    [
        .. WatchedKinds.Loops,
        SyntaxKind.IfStatement,
        SyntaxKind.ElseClause,
        SyntaxKind.UsingStatement,
        SyntaxKind.LockStatement,
        SyntaxKind.FixedStatement,
    ];

    public override void Check(SourceFile file, FindingCollector report)
    {
        var reported = new HashSet<int>();
        foreach (var header in file.Nodes(Headers))
        {
            // Code under #if is often indented for the other branch.
            if (header.ContainsDirectives || header.ContainsDiagnostics)
                continue;
            var found = UnindentedBody(header, file.Layout)
                ?? FalseBody(header, file.Layout)
                ?? DanglingElse(header, file.Layout);
            if (file.Settings.Sees(Capability.MisleadingStatementEnds))
                found ??= StraySemicolon(header, file.Layout) ?? SecondOnTheLine(header, file.Layout);
            if (found is var (token, message) && reported.Add(token.SpanStart))
                report.Add(token.Span, message, 1, token.Parent?.Span);
        }
    }

    private static string Keyword(SyntaxNode header) =>
        header.ChildTokens().First(token => !token.IsKind(SyntaxKind.AwaitKeyword)).Text;

    // Stacked headers, such as two usings or the loops over a grid, share one indentation by convention.
    private static bool IsStacked(SyntaxNode header, StatementSyntax body) =>
        header switch
        {
            ElseClauseSyntax => body is IfStatementSyntax,
            IfStatementSyntax => false,
            _ when header.IsLoop() => body.IsLoop(),
            _ => body.Governed() is not null || body is TryStatementSyntax,
        };

    private static (SyntaxToken, string)? UnindentedBody(SyntaxNode header, Layout layout)
    {
        var governed = header.Governed()!;
        var body = governed is BlockSyntax block ? block.Statements.FirstOrDefault() : governed;
        if (body is null or LabeledStatementSyntax || (body == governed && IsStacked(header, body)))
            return null;
        return layout.StartsLine(body.SpanStart) && layout.CompareIndent(body.SpanStart, header.SpanStart) <= 0
            ? (
                body.GetFirstToken(),
                $"This statement belongs to the '{Keyword(header)}' above but is not indented under it; indent it"
            )
            : null;
    }

    private static (SyntaxToken, string)? FalseBody(SyntaxNode header, Layout layout)
    {
        var body = header.Governed()!;
        if (
            header is DoStatementSyntax or IfStatementSyntax { Else: not null }
            || body is BlockSyntax
            || body.Governed() is not null
        )
            return null;
        var next = header.GetLastToken().Next();
        var follower = next.Parent?.FirstAncestorOrSelf<StatementSyntax>();
        if (
            follower is null
            || follower.SpanStart != next.SpanStart
            || next.LeadingTrivia.Any(trivia => trivia.IsDirective)
        )
            return null;
        var looksInside =
            layout.StartsLine(next.SpanStart) && layout.CompareIndent(next.SpanStart, header.SpanStart) > 0;
        return looksInside
            ? (
                next,
                $"This statement is indented as if it belonged to the '{Keyword(header)}' above, but it does not; "
                    + "add braces or outdent it"
            )
            : null;
    }

    // "while (Step());" is a loop with all its work in its header, unless a block follows.
    private static (SyntaxToken, string)? StraySemicolon(SyntaxNode header, Layout layout)
    {
        if (
            header.Governed() is not EmptyStatementSyntax empty
            || header is DoStatementSyntax or IfStatementSyntax { Else: not null }
            || layout.StartsLine(empty.SpanStart)
        )
            return null;

        var next = empty.SemicolonToken.Next();
        var isOnLine =
            layout.LineOf(next.SpanStart) == layout.LineOf(empty.SpanStart) && !next.IsKind(SyntaxKind.CloseBraceToken);
        var isMistake = header is IfStatementSyntax || next.IsKind(SyntaxKind.OpenBraceToken) || isOnLine;
        return isMistake
            ? (
                empty.SemicolonToken,
                $"This ';' is all that the '{Keyword(header)}' governs, so what follows does not depend on it; "
                    + "remove it"
            )
            : null;
    }

    // After "if (done) return;" nobody takes the next statement for a part of the branch.
    private static (SyntaxToken, string)? SecondOnTheLine(SyntaxNode header, Layout layout)
    {
        if (
            header.Governed() is not ExpressionStatementSyntax body
            || header is DoStatementSyntax or IfStatementSyntax { Else: not null }
        )
            return null;

        var next = body.SemicolonToken.Next();
        if (layout.LineOf(next.SpanStart) != layout.LineOf(body.Span.End))
            return null;

        var follower = next.Parent?.FirstAncestorOrSelf<StatementSyntax>();
        var isPlain =
            follower?.SpanStart == next.SpanStart
            && follower.Governed() is null
            && follower is not BreakStatementSyntax { Parent: SwitchSectionSyntax };
        return isPlain
            ? (
                next,
                $"This statement shares a line with the '{Keyword(header)}', but does not depend on it; "
                    + "add braces or give it its own line"
            )
            : null;
    }

    private static (SyntaxToken, string)? DanglingElse(SyntaxNode header, Layout layout)
    {
        if (
            header
            is not ElseClauseSyntax
            {
                Parent: IfStatementSyntax { Parent: not (BlockSyntax or ElseClauseSyntax) } owner
            } clause
        )
            return null;
        return layout.StartsLine(clause.SpanStart) && layout.CompareIndent(clause.SpanStart, owner.SpanStart) < 0
            ? (
                clause.ElseKeyword,
                "This 'else' belongs to the inner 'if' but is lined up with an outer statement; add braces or indent it"
            )
            : null;
    }
}
