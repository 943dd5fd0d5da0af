namespace StyleReliability.Metrics.Rules.Structure;

internal sealed class EmptyCatch() : Rule("SR2008", "Empty catch", Category.Structure, Severity.Warning, 1)
{
    public override void Check(SourceFile file, FindingList report)
    {
        foreach (var clause in file.Nodes<CatchClauseSyntax>(SyntaxKind.CatchClause))
        {
            var empty =
                !clause.Block.CloseBraceToken.IsMissing
                && clause.Block.Statements.All(statement => statement is EmptyStatementSyntax);
            if (
                !empty
                || clause.Block.ContainsDirectives
                || file.Comments.AnyIn(clause.FullSpan)
                || ExplainsItself(clause)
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
