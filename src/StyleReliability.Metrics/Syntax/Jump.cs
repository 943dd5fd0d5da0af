namespace StyleReliability.Metrics.Syntax;

/// <summary>A <c>goto</c> and the label that it goes to.</summary>
internal sealed record Jump(GotoStatementSyntax Goto, LabeledStatementSyntax Label)
{
    public string Name => Label.Identifier.ValueText;

    public bool IsBackward => Label.SpanStart < Goto.SpanStart;

    public TextSpan Range =>
        TextSpan.FromBounds(Math.Min(Label.SpanStart, Goto.SpanStart), Math.Max(Label.SpanStart, Goto.SpanStart));

    /// <summary>
    /// The first statement that does something after the jump; <see langword="null"/> when the label's block ends
    /// first.
    /// </summary>
    public StatementSyntax? Landing
    {
        get
        {
            StatementSyntax? statement = Labeled;
            while (statement?.WithoutLabels() is EmptyStatementSyntax or BlockSyntax { Statements.Count: 0 })
                statement = statement.Next();
            return statement?.WithoutLabels().Single();
        }
    }

    /// <summary>The label with any that stand before it on the same statement.</summary>
    public LabeledStatementSyntax Labeled => Outermost(Label);

    /// <summary>Whether the label only returns, throws or ends the procedure.</summary>
    public bool Exits =>
        Landing switch
        {
            null => Labeled.Parent.IsFunctionBody()
                || (Labeled.Parent is GlobalStatementSyntax && IsLastInFile(Labeled)),
            var landing => landing.Kind()
                is SyntaxKind.ReturnStatement
                    or SyntaxKind.ThrowStatement
                    or SyntaxKind.YieldBreakStatement,
        };

    /// <summary>
    /// Whether it leaves or continues an outer loop or switch, which <c>break</c> and <c>continue</c> cannot reach.
    /// </summary>
    public bool IsLabeledBreakOrContinue
    {
        get
        {
            var left = Goto.Ancestors()
                .TakeWhile(around => around != Labeled.Parent)
                .Where(around => around.IsLoop() || around is SwitchStatementSyntax)
                .ToList();
            var breaks = left.Count > 1 && left[left.Count - 1].GetLastToken().Next() == Labeled.GetFirstToken();
            var endsLoopBody = Landing is null or ContinueStatementSyntax && Labeled.Parent?.Parent?.IsLoop() == true;
            return breaks || (endsLoopBody && left.Exists(around => around.IsLoop()));
        }
    }

    public static IReadOnlyList<Jump> All(SourceFile file)
    {
        var labels = new Dictionary<(SyntaxNode?, string), LabeledStatementSyntax>();
        foreach (var label in file.Nodes<LabeledStatementSyntax>(SyntaxKind.LabeledStatement))
        {
            var holder = Outermost(label).Parent;
            labels[
                (
                    holder is SwitchSectionSyntax or GlobalStatementSyntax ? holder.Parent : holder,
                    label.Identifier.ValueText
                )
            ] = label;
        }

        var jumps = new List<Jump>();
        foreach (var jump in file.Nodes<GotoStatementSyntax>(SyntaxKind.GotoStatement))
        {
            var name = jump.Expression?.LastName() ?? "";
            if (jump.Ancestors().FirstOrDefault(scope => labels.ContainsKey((scope, name))) is { } found)
                jumps.Add(new(jump, labels[(found, name)]));
        }

        return jumps;
    }

    private static bool IsLastInFile(SyntaxNode node) =>
        node.GetLastToken().Next().Parent?.FirstAncestorOrSelf<GlobalStatementSyntax>() is null;

    private static LabeledStatementSyntax Outermost(LabeledStatementSyntax label)
    {
        while (label.Parent is LabeledStatementSyntax outer)
            label = outer;
        return label;
    }
}
