using StyleReliability.Metrics.Cuts;

namespace StyleReliability.CodeFixes.Extraction.Analysis;

/// <summary>A run of statements, with the compiler's analysis of its data flow and its control flow.</summary>
internal sealed class BoundRun
{
    private BoundRun(StatementRun run, BoundMember member, DataFlowAnalysis flow, ControlFlowAnalysis control)
    {
        Run = run;
        Member = member;
        Flow = flow;
        EndIsReachable = control.EndPointIsReachable;
        Function = FunctionOf(run.First)!;
        Nodes = [.. run.Statements.SelectMany(statement => statement.DescendantNodesAndSelf())];

        var exits = Nodes.OfType<StatementSyntax>().Where(Leaves).ToList();
        var goingOn = EndIsReachable ? Exits.KeyOfGoingOn(run.Last) : null;
        ExitsToNext = exits.FindAll(exit => Exits.KeyOf(exit) == goingOn);
        ExitsElsewhere = exits.FindAll(exit => Exits.KeyOf(exit) != goingOn);
        Exit = Exits.KindOf([.. ExitsElsewhere.Select(exit => Exits.KeyOf(exit)!).Distinct()], !EndIsReachable);
        Awaits = run
            .Statements.SelectMany(statement => statement.DescendantTokens())
            .Any(token => token.IsKind(SyntaxKind.AwaitKeyword) && FunctionOf(token.Parent!) == Function);
    }

    public StatementRun Run { get; }

    public BoundMember Member { get; }

    public SemanticModel Model => Member.Model;

    public DataFlowAnalysis Flow { get; }

    /// <summary>The method, accessor, local function or lambda whose statements they are.</summary>
    public SyntaxNode Function { get; }

    public IMethodSymbol? FunctionSymbol => Model.GetEnclosingSymbol(Run.First.SpanStart) as IMethodSymbol;

    /// <summary>All the syntax in it.</summary>
    public List<SyntaxNode> Nodes { get; }

    public bool EndIsReachable { get; }

    /// <summary>The exits that mean the same as reaching its end, such as a <c>continue</c> in a loop's whole body.</summary>
    public List<StatementSyntax> ExitsToNext { get; }

    public List<StatementSyntax> ExitsElsewhere { get; }

    /// <summary><see langword="null"/> where one call cannot stand for its exits.</summary>
    public ExitKind? Exit { get; }

    public bool Awaits { get; }

    /// <summary>Those of its first statement, up to its member.</summary>
    public IEnumerable<SyntaxNode> Ancestors => Run.First.Ancestors().TakeWhile(outer => outer != Member.Node);

    public static BoundRun? Bind(StatementRun run, BoundMember member) =>
        FunctionOf(run.First) is not null
        && member.Model.AnalyzeDataFlow(run.First, run.Last) is { Succeeded: true } flow
        && member.Model.AnalyzeControlFlow(run.First, run.Last)
            is { Succeeded: true, EntryPoints.IsEmpty: true, StartPointIsReachable: true } control
            ? new(run, member, flow, control)
            : null;

    /// <summary>A query's clauses are lambdas too.</summary>
    public static SyntaxNode? FunctionOf(SyntaxNode node) =>
        node.Ancestors().FirstOrDefault(outer => Exits.IsFunction(outer) || outer is QueryBodySyntax);

    public bool Holds(SyntaxNode node) => Run.Span.Contains(node.Span);

    /// <summary>Whether a variable stays alive while the run is done again.</summary>
    public bool RepeatsWithin(LocalVariable variable) => LoopWithin(variable) is not null;

    /// <summary>The outermost loop around the run that the variable outlives a round of.</summary>
    public SyntaxNode? LoopWithin(LocalVariable variable) =>
        Member.HasGoto
            ? Member.Node
            : Ancestors.LastOrDefault(outer =>
                outer.IsLoop() && outer != variable.Declaration && variable.Position < outer.Governed()!.SpanStart
            );

    private bool Leaves(StatementSyntax statement) =>
        Exits.KeyOf(statement) is not null && Exits.TargetOf(statement) is { } target && !Holds(target);
}
