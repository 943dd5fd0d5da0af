namespace StyleReliability.Metrics.Syntax;

/// <summary>
/// Finds the procedures that a reader must take in with another, and measures each such whole. They are its local
/// functions, and methods that were only chopped off it: those that it alone calls, once, and that mean nothing alone.
/// </summary>
internal sealed class ProcedurePieces
{
    // So many values passed by reference are the caller's own variables.
    private const int MinSharedVariables = 3;

    // So many tiny methods, called one after another, are one list of statements whatever their names.
    private const int MinTinyMethods = 5;
    private const int MaxTinyStatements = 2;

    private readonly SourceFile file;
    private readonly RatedMeasures[] measures;
    private readonly bool[] isPiece;

    public ProcedurePieces(SourceFile file)
    {
        this.file = file;
        measures = [.. file.Procedures.Select(RatedMeasures.FromProcedure)];
        isPiece = new bool[measures.Length];

        var pieces = FindPieces();
        if (pieces.Count == 0)
            return;

        pieces.ForEach(piece => isPiece[piece.Procedure.Index] = true);
        var byOwner = pieces.ToLookup(piece => piece.Owner);
        foreach (var owner in byOwner.Select(same => same.Key).Where(owner => !IsPiece(owner)))
            MeasureWhole(owner, byOwner);
    }

    public bool IsPiece(Procedure procedure) => isPiece[procedure.Index];

    /// <summary>Those of the whole that it is, or is a piece of.</summary>
    public RatedMeasures MeasuresOf(Procedure procedure) => measures[procedure.Index];

    // Top-level statements have nothing but local functions to put code in.
    private static Procedure? EnclosingProcedure(Procedure procedure) =>
        procedure.Outer is Procedure { Node: not GlobalStatementSyntax } outer ? outer : null;

    private static bool SharesVariables(Procedure method) =>
        method.Parameters?.Parameters.Count(parameter => parameter.Modifiers.Any(SyntaxKind.RefKeyword))
        >= MinSharedVariables;

    private static bool IsTinyStep(Piece piece) =>
        piece.Procedure.Statements <= MaxTinyStatements && NestingAt(piece.Call!, piece.Owner) == 0;

    private static int NestingAt(SyntaxNode call, Procedure caller) =>
        call.Ancestors().TakeWhile(node => node != caller.Node).Count(node => Complexity.IsControl(node, node.Kind()));

    private static bool IsCalled(SyntaxNode name) =>
        name.Parent is InvocationExpressionSyntax
        || (
            name.Parent is MemberAccessExpressionSyntax { Parent: InvocationExpressionSyntax } access
            && access.Expression is ThisExpressionSyntax
        );

    private List<Piece> FindPieces()
    {
        var pieces = new List<Piece>();
        var calledOnce = new List<Piece>();
        foreach (var procedure in file.Procedures)
        {
            if (EnclosingProcedure(procedure) is { } outer)
                pieces.Add(new(procedure, outer, Call: null));
            else if (OnlyCallOf(procedure) is { } call && file.ProcedureAt(call.SpanStart) is { } caller)
                calledOnce.Add(new(procedure, caller, call));
        }

        // A call of its own name is recursion, or goes to an overload.
        calledOnce.RemoveAll(piece => piece.Owner.OwnName == piece.Procedure.OwnName);
        if (calledOnce.Count > 0)
            pieces.AddRange(ChoppedOff(calledOnce));
        return pieces;
    }

    private SyntaxNode? OnlyCallOf(Procedure procedure)
    {
        if (procedure.Parameters is null || procedure.OwnName.Length == 0 || procedure.Node.IsDictated())
            return null;

        var uses = file.Tokens.UsesOf(procedure.OwnName);
        var scope = procedure.Type?.FullSpan ?? file.Root.FullSpan;
        if (uses.Count == 0 || uses.CountIn(scope, use => use.SpanStart) != 1)
            return null;

        var only = uses[uses.CountBefore(scope.Start, use => use.SpanStart)];
        return IsCalled(only) ? only : null;
    }

    private static IEnumerable<Piece> ChoppedOff(List<Piece> calledOnce)
    {
        var names = new HashSet<string>(calledOnce.Select(piece => piece.Procedure.OwnName));
        var tiny = calledOnce.Where(IsTinyStep).ToLookup(piece => piece.Owner);
        return calledOnce.Where(piece =>
            FillerNames.SaysNothing(piece.Procedure.OwnName, piece.Owner.OwnName)
            || FillerNames.NeighboursInSeries(piece.Procedure.OwnName).Any(names.Contains)
            || SharesVariables(piece.Procedure)
            || (tiny[piece.Owner].Count() >= MinTinyMethods && IsTinyStep(piece))
        );
    }

    private void MeasureWhole(Procedure first, ILookup<Procedure, Piece> byOwner)
    {
        var whole = MeasuresOf(first);
        List<(Procedure Procedure, int Nesting)> members = [(first, 0)];
        for (var next = 0; next < members.Count; next++)
        {
            var (owner, outerNesting) = members[next];
            foreach (var (procedure, _, call) in byOwner[owner])
            {
                var nesting = outerNesting + (call is null ? 0 : NestingAt(call, owner));
                whole = whole.With(procedure, nesting);
                whole = call is null
                    ? whole with
                    {
                        HasLocalFunctions = true,
                    }
                    : whole with
                    {
                        ChoppedOff = whole.ChoppedOff + 1,
                    };
                members.Add((procedure, nesting));
            }
        }

        members.ForEach(member => measures[member.Procedure.Index] = whole);
    }

    /// <param name="Call"><see langword="null"/> for a local function, which stands in its owner's text.</param>
    private sealed record Piece(Procedure Procedure, Procedure Owner, SyntaxNode? Call);
}
