namespace StyleReliability.Metrics.Rules.Readability;

internal sealed class UncommentedBody()
    : Rule("SR3002", "Long branch or loop has no comment", Category.Readability, Severity.Suggestion, 0.25m)
{
    private static readonly Limit MaxStatements = new(
        "stylerel.max_uncommented_statements",
        Modern: 15,
        Relaxed: 30,
        Strict: 10
    );
    private static readonly SyntaxKind[] Owners =
    [
        .. WatchedKinds.Loops,
        SyntaxKind.IfStatement,
        SyntaxKind.ElseClause,
        SyntaxKind.SwitchSection,
    ];

    public override IEnumerable<Limit> Limits => [MaxStatements];

    public override bool IsAboutDeclaration => true;

    public override bool IsStrictOnly => true;

    public override void Check(SourceFile file, FindingCollector report)
    {
        var limit = file.Settings[MaxStatements];
        if (file.StatementStarts.Count <= limit)
            return;
        // Only the outermost level of a block is reported.
        var reportedEnd = 0;
        foreach (var owner in file.Nodes(Owners).OrderBy(owner => owner.SpanStart))
        {
            var body = owner.Governed() ?? owner;
            var isElseIf = owner is ElseClauseSyntax && body is IfStatementSyntax;
            var count = file.StatementsIn(body);
            if (isElseIf || count <= limit || owner.SpanStart < reportedEnd)
                continue;
            if (file.Comments.AnyIn(TextSpan.FromBounds(owner.FullSpan.Start, body.FullSpan.End)))
                continue;
            if (count - FlatTables.FurtherRowsIn(body) <= limit)
                continue;

            reportedEnd = body.Span.End;
            report.Add(
                owner.GetFirstToken().Span,
                $"This {(owner.IsLoop() ? "loop" : "branch")} has {count} statements and no comment, "
                    + $"over the limit of {limit}; say what it is for, or make it a method",
                1,
                body.Span
            );
        }
    }
}
