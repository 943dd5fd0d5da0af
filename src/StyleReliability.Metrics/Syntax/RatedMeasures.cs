namespace StyleReliability.Metrics.Syntax;

/// <summary>What a procedure's ratings follow from. They cover its <see cref="ProcedurePieces"/> too.</summary>
internal sealed record RatedMeasures(
    Halstead Halstead,
    int Statements,
    int Cyclomatic,
    int Cognitive,
    int Nesting,
    Peak WidestLine,
    Peak DeepestParentheses
)
{
    /// <summary>How many methods they cover that were chopped off it.</summary>
    public int ChoppedOff { get; init; }

    public bool HasLocalFunctions { get; init; }

    public static RatedMeasures FromProcedure(Procedure procedure) =>
        new(
            procedure.Halstead,
            procedure.Statements,
            procedure.Cyclomatic,
            procedure.Cognitive,
            procedure.Nesting,
            procedure.WidestLine,
            procedure.DeepestParentheses
        );

    /// <summary>The measures as they would be with a piece's code in place, inside so many conditions and loops.</summary>
    public RatedMeasures With(Procedure piece, int nesting) =>
        this with
        {
            Halstead = Halstead.JoinedWith(piece.Halstead),
            Statements = Statements + piece.Statements,
            Cyclomatic = Cyclomatic + piece.Cyclomatic - 1,
            Cognitive = Cognitive + piece.Cognitive + nesting * piece.Counts.Branches,
            Nesting = Math.Max(Nesting, nesting + piece.Nesting),
            WidestLine = Peak.Max(WidestLine, piece.WidestLine),
            DeepestParentheses = Peak.Max(DeepestParentheses, piece.DeepestParentheses),
        };
}
