namespace StyleReliability.Metrics.Rules.Structure;

internal sealed class EmptyCatch() : Rule("SR2008", "Empty catch", Category.Structure, Severity.Warning, 1)
{
    private static readonly string[] BestEffortNames = ["try", "safe", "safely", "quietly", "silently"];
    private static readonly string[] BestEffortRemarks = ["swallow", "swallows", "swallowed", "effort"];

    public override void Check(SourceFile file, FindingCollector report)
    {
        // One comment would explain all the catches of a try.
        var silent = file.Nodes<CatchClauseSyntax>(SyntaxKind.CatchClause).Where(clause => IsSilent(clause, file));
        foreach (var ofOneTry in silent.GroupBy(clause => clause.Parent))
        {
            if (ofOneTry.FirstOrDefault(clause => !ExpectedExceptions.Include(clause)) is not { } unexpected)
                continue;
            if (IsDeclaredBestEffort(unexpected, file))
                continue;

            // Baselines and suppressions know a try by its first silent catch, even if that one is expected.
            var first = ofOneTry.First();
            var shown = report.Suppressions.Cover(Id, first.SpanStart) ? first : unexpected;
            report.Add(
                shown.CatchKeyword.Span,
                "This catch drops the exception without a word; handle it, or say in a comment why it is safe",
                1,
                first.Span
            );
        }
    }

    private static bool IsSilent(CatchClauseSyntax clause, SourceFile file) =>
        IsEmpty(clause.Block)
        && !HasReason(clause, file)
        && !ExplainsItself(clause)
        && !IsPartOfTest(clause)
        && !GuardsRethrow(clause);

    private static bool IsEmpty(BlockSyntax block) =>
        !block.CloseBraceToken.IsMissing
        && !block.ContainsDirectives
        && block.Statements.All(statement => statement is EmptyStatementSyntax);

    // The procedure's name, or a comment on the try, has said that a failure is dropped.
    private static bool IsDeclaredBestEffort(CatchClauseSyntax clause, SourceFile file)
    {
        var name = file.ProcedureAt(clause.SpanStart)?.OwnName ?? "";
        var comments = file.Comments.Within(clause.Parent!.FullSpan).Select(comment => file.Text.ToString(comment));
        return IdentifierWords.Split(name).Any(BestEffortNames.Contains)
            || comments.SelectMany(IdentifierWords.Split).Any(BestEffortRemarks.Contains);
    }

    // Tidying up after a failure must not hide that failure, which is thrown again.
    private static bool GuardsRethrow(CatchClauseSyntax clause) =>
        clause.Parent!.Parent is BlockSyntax { Parent: CatchClauseSyntax } handler
        && handler.Statements.Last() is ThrowStatementSyntax;

    // A test expects the exception that it names, and tidies up as well as it can.
    private static bool IsPartOfTest(CatchClauseSyntax clause)
    {
        var isNamed = clause.Declaration?.Type.LastName() is not (null or "Exception");
        var tried = ((TryStatementSyntax)clause.Parent!).Block.Single();
        var isTidying =
            tried is ExpressionStatementSyntax
            && !tried.DescendantTokens().Any(token => token.Text is "Assert" or "Should");
        return (isNamed || isTidying) && SupportCode.Contains(clause);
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
