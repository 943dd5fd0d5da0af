namespace StyleReliability.Metrics.Rules.Classic;

/// <summary>
/// An item of the book's lists. Its id is SR41 (structured coding) or SR42 (readability) and the item's number.
/// </summary>
internal abstract class ClassicRule(Category category, int item, string title, decimal points)
    : Rule(
        $"{(category == Category.Structure ? "SR41" : "SR42")}{item:00}",
        title,
        category,
        Severity.Suggestion,
        points
    )
{
    public override int ClassicItem => item;

    /// <summary>
    /// Conditions, switches, loops and jumps with no comment on their line or the one above. The break that ends a case
    /// is no jump.
    /// </summary>
    protected static IEnumerable<SyntaxToken> UncommentedControls(SourceFile file) =>
        file.Nodes([.. WatchedKinds.Loops, .. WatchedKinds.Jumps, SyntaxKind.IfStatement, SyntaxKind.SwitchStatement])
            .Where(node =>
                node is not BreakStatementSyntax { Parent: SwitchSectionSyntax } && !file.Comments.Near(node.SpanStart)
            )
            .Select(node => node.GetFirstToken());

    /// <summary>The closing braces of statement blocks and switches with no comment on their line.</summary>
    protected static IEnumerable<SyntaxToken> UncommentedEnds(SourceFile file) =>
        file.Nodes(SyntaxKind.Block, SyntaxKind.SwitchStatement)
            .Select(node =>
                node is BlockSyntax block ? block.CloseBraceToken : ((SwitchStatementSyntax)node).CloseBraceToken
            )
            .Where(brace => !brace.IsMissing && !file.Comments.Beside(brace.SpanStart));

    /// <summary>
    /// The statements of blocks that start a line, each with how much deeper it is than the line of its block's owner.
    /// </summary>
    protected static IEnumerable<(StatementSyntax Statement, int? Depth)> IndentedStatements(SourceFile file) =>
        from block in file.Nodes<BlockSyntax>(SyntaxKind.Block)
        let owner = block.Parent is BlockSyntax or null ? block : block.Parent
        from statement in block.Statements
        where statement is not LabeledStatementSyntax && file.Layout.StartsLine(statement.SpanStart)
        select (statement, file.Layout.CompareIndent(statement.SpanStart, owner.SpanStart));

    /// <summary>The first statement of a file in which no block is indented.</summary>
    protected static StatementSyntax? FirstOfFlatFile(SourceFile file) =>
        IndentedStatements(file).All(line => line.Depth <= 0)
            ? IndentedStatements(file).FirstOrDefault().Statement
            : null;
}
