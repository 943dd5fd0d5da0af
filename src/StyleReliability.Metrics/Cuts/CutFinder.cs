namespace StyleReliability.Metrics.Cuts;

/// <summary>Lists the runs of a procedure that syntax allows to be cut out.</summary>
internal sealed class CutFinder
{
    public const int MaxValuesIn = 7;
    public const int MaxValuesOut = 2;

    /// <summary>A longer procedure needs a new design, and not a few cuts.</summary>
    public const int MaxStatements = 600;

    // The facts of a statement are read by recursion over its blocks.
    private const int MaxNesting = 40;
    private const int MinStatementsOfCut = 2;
    private const int MinPlainStatements = 4;

    private readonly Procedure procedure;
    private readonly VariableFlow flow;
    private readonly StatementReader reader;
    private readonly int maxStatementsOfCut;
    private readonly List<Cut> cuts = [];

    private CutFinder(Procedure procedure, SourceFile file, VariableFlow flow, int maxStatementsOfCut)
    {
        this.procedure = procedure;
        this.flow = flow;
        this.maxStatementsOfCut = maxStatementsOfCut;
        reader = new(procedure, file, flow);
    }

    /// <summary>None where the procedure is in no type, or where code under <c>#if</c> could hide a use of a variable.</summary>
    public static List<Cut> Find(Procedure procedure, SourceFile file, int maxStatementsOfCut)
    {
        if (!CanHaveCuts(procedure, file) || VariableFlow.Estimate(procedure, file) is not { } flow)
            return [];

        var finder = new CutFinder(procedure, file, flow, maxStatementsOfCut);
        foreach (var holder in file.NodesIn(procedure.Body, SyntaxKind.Block, SyntaxKind.SwitchSection))
        {
            if (IsWorthCutting(holder, file) && file.ProcedureAt(holder.SpanStart) == procedure)
                finder.AddRunsOf(holder);
        }

        return finder.cuts;
    }

    private static bool CanHaveCuts(Procedure procedure, SourceFile file) =>
        procedure is { Type: not null, IsInitializer: false, IsInView: false }
        && procedure is { Statements: <= MaxStatements, Nesting: <= MaxNesting }
        && !file.Directives.Within(procedure.Node.Span, directive => directive.SpanStart).Exists(IsConditional);

    // Most blocks are a few plain statements, which lower no measure by enough.
    private static bool IsWorthCutting(SyntaxNode holder, SourceFile file) =>
        file.StatementsIn(holder) is >= MinStatementsOfCut and var statements
        && (
            statements >= MinPlainStatements
            || file.Increments.CountIn(holder.Span, increment => increment.Position) > 0
        );

    private static bool IsConditional(DirectiveTriviaSyntax directive) => directive is BranchingDirectiveTriviaSyntax;

    private void AddRunsOf(SyntaxNode holder)
    {
        var siblings = StatementRun.StatementsOf(holder);
        var (level, loop) = SurroundingsOf(holder);

        // What is written in one round of a loop may be read in the next.
        var carried = loop is null ? default : flow.DeclaredBefore(loop.Governed()!.SpanStart);
        var block = new Block(siblings, reader.Read(holder), level, carried);
        for (var first = 0; first < siblings.Count; first++)
            AddRunsFrom(first, block);
    }

    private (Level Level, SyntaxNode? InnermostLoop) SurroundingsOf(SyntaxNode holder)
    {
        var (nesting, depth) = (0, 0);
        SyntaxNode? loop = null;
        for (var outer = holder.Parent; outer is not null && outer != procedure.Node; outer = outer.Parent)
        {
            nesting += Complexity.Nests(outer) ? 1 : 0;
            depth += Complexity.IsControl(outer, outer.Kind()) ? 1 : 0;
            loop ??= outer.IsLoop() ? outer : null;
        }

        return (new(nesting, depth), loop);
    }

    private void AddRunsFrom(int first, Block block)
    {
        var run = new GrowingRun();
        for (var last = first; last < block.Facts.Length && !block.Facts[last].IsBound; last++)
        {
            run.Add(block.Facts[last]);
            if (run.ValuesIn > MaxValuesIn || run.Bulk.Statements > maxStatementsOfCut)
                return;
            if (ToCut(run, first, last, block) is { } cut)
                cuts.Add(cut);
        }
    }

    private Cut? ToCut(GrowingRun grown, int first, int last, Block block)
    {
        var end = block.Facts[last];
        var statements = grown.Bulk.Statements;
        var isAll = statements >= procedure.Statements - 1 && block.Level.Nesting == 0;
        var endsScopeEarly = grown.OpensScope && last < block.Facts.Length - 1;
        if (
            statements < MinStatementsOfCut
            || isAll
            || endsScopeEarly
            || end.IsPlainJump
            || grown.ExitAt(end) is not { } exit
        )
            return null;

        var valuesOut = exit == ExitKind.Returns ? 0 : grown.ValuesOut(end.UsedAfter, block.Carried);
        if (valuesOut > MaxValuesOut || (grown.Awaits && NeedsOutParameter(exit, valuesOut)))
            return null;
        if (exit != ExitKind.None && grown.DeclaresAnyOf(end.UsedAfter))
            return null;

        var run = new StatementRun(block.Siblings, first, last);
        var awkwardness =
            Awkwardness.OfValues(grown.ValuesIn, valuesOut)
            + Awkwardness.OfExit(exit)
            + Awkwardness.OfShape(run, grown, block.Facts);
        return new(run, grown.Bulk, block.Level, exit, awkwardness);
    }

    private static bool NeedsOutParameter(ExitKind exit, int valuesOut) =>
        exit == ExitKind.ConditionalValue || (exit == ExitKind.Conditional && valuesOut > 0);

    /// <param name="Carried">The variables that outlive a round of the loop around it.</param>
    private sealed record Block(
        SyntaxList<StatementSyntax> Siblings,
        StatementFacts[] Facts,
        Level Level,
        VariableSet Carried
    );
}
