namespace StyleReliability.Metrics.Rules.Classic;

internal sealed class InterleavedComment() : ShareRule(9, "Comments between statements and not beside them", 0.5)
{
    protected override IEnumerable<(TextSpan Span, string? Complaint)> Examine(SourceFile file) =>
        from comment in file.Comments.All
        where file.ProcedureAt(comment.Start)?.Body.Contains(comment.Start) == true
        select (
            comment,
            file.Layout.StartsLine(comment.Start)
                ? "This comment stands between statements; put it beside the one that it explains"
                : null
        );
}
