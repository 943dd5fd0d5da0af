namespace StyleReliability.Metrics.Cuts;

/// <summary>Statements that follow each other in one block or one case.</summary>
internal sealed record StatementRun(SyntaxList<StatementSyntax> Siblings, int FirstIndex, int LastIndex)
{
    public StatementSyntax First => Siblings[FirstIndex];

    public StatementSyntax Last => Siblings[LastIndex];

    /// <summary>The block or the case.</summary>
    public SyntaxNode Holder => First.Parent!;

    public TextSpan Span => TextSpan.FromBounds(First.SpanStart, Last.Span.End);

    public IEnumerable<StatementSyntax> Statements => Siblings.Skip(FirstIndex).Take(LastIndex - FirstIndex + 1);

    public bool EndsHolder => LastIndex == Siblings.Count - 1;

    public bool FillsHolder => FirstIndex == 0 && EndsHolder;

    /// <summary>The statements of a block or a case, and none for any other node.</summary>
    public static SyntaxList<StatementSyntax> StatementsOf(SyntaxNode? holder) =>
        holder switch
        {
            BlockSyntax block => block.Statements,
            SwitchSectionSyntax section => section.Statements,
            _ => default,
        };
}
