namespace StyleReliability.Metrics.Results;

/// <summary>What was measured in one procedure.</summary>
internal sealed record ProcedureMeasure(
    string Name,
    TextSpan NameSpan,
    int Line,
    int Statements,
    int Cyclomatic,
    int Cognitive,
    Halstead Halstead,
    RatedMeasures Rated
)
{
    // The coefficients of Oman and Hagemeister (1992).
    private const double Ceiling = 171;
    private const double VolumeWeight = 5.2;
    private const double CyclomaticWeight = 0.23;
    private const double LinesWeight = 16.2;

    public int LastLine { get; init; }

    /// <summary>The position just after the body.</summary>
    public int End { get; init; }

    /// <summary>The index of the declaring type in the file's list, or -1.</summary>
    public int Type { get; init; }

    public ProcedureCounts Counts { get; init; }

    /// <summary>Whether it is rated as a piece of another procedure.</summary>
    public bool IsPiece { get; init; }

    public int Lines => LastLine - Line + 1;

    public double Maintainability =>
        Math.Max(
            0,
            (
                Ceiling
                - VolumeWeight * Math.Log(Math.Max(1, Halstead.Volume))
                - CyclomaticWeight * Cyclomatic
                - LinesWeight * Math.Log(Lines)
            )
                * 100
                / Ceiling
        );
}
