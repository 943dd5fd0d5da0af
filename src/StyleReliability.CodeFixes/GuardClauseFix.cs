namespace StyleReliability.CodeFixes;

[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
internal sealed class GuardClauseFix() : TextFix("Flatten with a guard clause", "SR2006")
{
    protected override IEnumerable<Edit> Edits(FixedFile file, TextSpan span) =>
        from branch in file.NodeAt(span)
            .AncestorsAndSelf()
            .TakeWhile(outer => outer is not LocalFunctionStatementSyntax)
            .OfType<IfStatementSyntax>()
            .Reverse()
        where
            branch.Else is null
            && !branch.ContainsDirectives
            && file.Model.IsBoolean(branch.Condition)
            && !branch.Condition.Span.Contains(span)
        from exit in Exits(branch)
        select Flatten(file, branch, exit);

    // What skipping the branch comes to. Of the two ways to end a procedure, the compiler accepts the right one.
    private static string[] Exits(IfStatementSyntax branch) =>
        (branch.Parent, branch.Next()) switch
        {
            (BlockSyntax { Parent: { } loop }, null) when loop.IsLoop() => ["continue;"],
            (BlockSyntax body, null) when body.IsFunctionBody() => ["return;", "yield break;"],
            (BlockSyntax, ReturnStatementSyntax { Expression: null or LiteralExpressionSyntax } exit) =>
            [
                exit.ToString(),
            ],
            _ => [],
        };

    private static Edit Flatten(FixedFile file, IfStatementSyntax branch, string exit)
    {
        var guard = file.Lines("{", exit, "}", "");
        var negation = new TextChange(branch.Condition.Span, file.Model.Negation(branch.Condition));
        TextChange[] changes = branch.Statement is BlockSyntax block
            ? [negation, new(block.OpenBraceToken.Span, guard), file.Remove(block.CloseBraceToken.Span)]
            : [negation, Edit.Insert(branch.Statement.SpanStart, file.Lines(guard, ""))];
        return new(changes, TextSpan.FromBounds(branch.SpanStart, branch.FullSpan.End));
    }
}
