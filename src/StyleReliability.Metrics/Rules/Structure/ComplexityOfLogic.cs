namespace StyleReliability.Metrics.Rules.Structure;

/// <summary>
/// A procedure's cognitive complexity without what burdens no reader: guards around logging, the nesting of a lambda
/// that wraps the body, as in <c>Task.Run</c>, and the further branches of an <c>else if</c> that stands for a switch.
/// </summary>
/// <param name="OfGuardClauses">The part that is in conditions which only leave early, and are not nested.</param>
internal readonly record struct ComplexityOfLogic(int Total, int OfGuardClauses)
{
    private const double MinShareOfWrappedBody = 0.6;
    private const double MinShareOfLadder = 0.75;

    /// <summary>Whether it is mostly one early exit after another, with no nested part to move.</summary>
    public bool IsLadder => OfGuardClauses >= MinShareOfLadder * Total;

    public static ComplexityOfLogic Measure(Procedure procedure, SourceFile file)
    {
        var recount = Procedure.Start(procedure.Node, procedure.Type, outer: null)!;
        var ofGuardClauses = 0;
        var pending = new Stack<(SyntaxNode Node, int Nesting, bool InGuardClause)>(
            PartsOf(procedure).Select(part => (part, 0, false))
        );
        while (pending.Count > 0)
        {
            var (node, nesting, inGuardClause) = pending.Pop();
            if (IsLeftOut(node))
                continue;

            inGuardClause |= nesting == 0 && IsGuardClause(node);
            var before = recount.Cognitive;
            var nests = Complexity.Add(node, node.Kind(), recount, nesting);
            if (inGuardClause)
                ofGuardClauses += recount.Cognitive - before;
            if (nests && !(nesting == 0 && WrapsBody(node, procedure, file)))
                nesting++;
            foreach (var child in ChildrenOf(node))
                pending.Push((child, nesting, inGuardClause));
        }

        return new(recount.Cognitive, ofGuardClauses);
    }

    private static IEnumerable<SyntaxNode> PartsOf(Procedure procedure) =>
        procedure.Node is GlobalStatementSyntax
            ? procedure.Node.Parent!.ChildNodes().OfType<GlobalStatementSyntax>()
            : procedure.Node.ChildNodes();

    // A name or a literal holds no logic.
    private static IEnumerable<SyntaxNode> ChildrenOf(SyntaxNode node) =>
        DispatchChains.BodiesOf(node)
        ?? node.ChildNodes().Where(child => child is not (TypeSyntax or LiteralExpressionSyntax));

    private static bool IsLeftOut(SyntaxNode node) =>
        node is LocalFunctionStatementSyntax or AttributeListSyntax
        || (node is IfStatementSyntax branch && LogGuards.IsGuard(branch));

    private static bool WrapsBody(SyntaxNode node, Procedure procedure, SourceFile file) =>
        node is AnonymousFunctionExpressionSyntax
        && file.StatementsIn(node) >= MinShareOfWrappedBody * procedure.Statements;

    // A chain of "else if" is one, if each of its branches leaves.
    private static bool IsGuardClause(SyntaxNode node)
    {
        var next = node as StatementSyntax;
        if (next is not IfStatementSyntax)
            return false;
        for (; next is IfStatementSyntax branch; next = branch.Else?.Statement)
        {
            if (!OnlyLeaves(branch.Statement))
                return false;
        }

        return next is null || OnlyLeaves(next);
    }

    // It may report before it leaves.
    private static bool OnlyLeaves(StatementSyntax body)
    {
        var statements = body is BlockSyntax block ? block.Statements : new(body);
        return statements.LastOrDefault() is ReturnStatementSyntax or ThrowStatementSyntax or YieldStatementSyntax
            && statements.Take(statements.Count - 1).All(statement => statement is ExpressionStatementSyntax);
    }
}
