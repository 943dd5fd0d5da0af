namespace StyleReliability.Metrics.Rules.Structure;

internal sealed class EmptyCatch() : Rule("SR2008", "Empty catch", Category.Structure, Severity.Warning, 1)
{
    public override void Check(SourceFile file, FindingCollector report)
    {
        // One comment would explain all the catches of a try.
        var reported = new HashSet<SyntaxNode>();
        foreach (var clause in file.Nodes<CatchClauseSyntax>(SyntaxKind.CatchClause))
        {
            var empty =
                !clause.Block.CloseBraceToken.IsMissing
                && clause.Block.Statements.All(statement => statement is EmptyStatementSyntax);
            if (
                !empty
                || clause.Block.ContainsDirectives
                || HasReason(clause, file)
                || ExplainsItself(clause)
                || IsPartOfTest(clause)
                || !reported.Add(clause.Parent!)
            )
                continue;
            report.Add(
                clause.CatchKeyword.Span,
                "This catch drops the exception without a word; handle it, or say in a comment why it is safe",
                1,
                clause.Span
            );
        }
    }

    // A test expects the exception that it names, and tidies up as well as it can.
    private static bool IsPartOfTest(CatchClauseSyntax clause)
    {
        var isNamed = clause.Declaration?.Type.LastName() is not (null or "Exception");
        var tried = ((TryStatementSyntax)clause.Parent!).Block.Single();
        var isTidying =
            tried is ExpressionStatementSyntax
            && !tried.DescendantTokens().Any(token => token.Text is "Assert" or "Should");
        return (isNamed || isTidying) && TestCode.IsInFixture(clause);
    }

    // Code in a comment is no reason.
    private static bool HasReason(CatchClauseSyntax clause, SourceFile file)
    {
        var comments = file.Comments.Within(clause.FullSpan);
        return comments.Count > 0
            && (
                !file.Settings.Sees(Capability.DeadCodeInCatch)
                || !CommentText.IsAllCode(comments.ConvertAll(comment => CommentText.Extract(file.Text, comment)))
            );
    }

    // A filter says which case is expected, and so does a missing file. A cancellation that ends the work is no
    // failure.
    private static bool ExplainsItself(CatchClauseSyntax clause) =>
        clause.Filter is not null
        || clause.Declaration?.Type.LastName()
            is "OperationCanceledException"
                or "TaskCanceledException"
                or "FileNotFoundException"
                or "DirectoryNotFoundException";
}
