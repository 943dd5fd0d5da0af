namespace StyleReliability.Metrics.Cuts;

/// <summary>How deep a block stands in its procedure.</summary>
/// <param name="Nesting">As cognitive complexity counts it.</param>
/// <param name="Depth">In conditions and loops.</param>
internal readonly record struct Level(int Nesting, int Depth);

/// <summary>A run that could become a method of its own.</summary>
/// <param name="Awkwardness">How unlike a person's choice it is. Only its order among cuts means anything.</param>
internal sealed record Cut(StatementRun Run, Bulk Bulk, Level Level, ExitKind Exit, double Awkwardness)
{
    public TextSpan Span { get; } = Run.Span;

    /// <summary>What the call leaves in its place: a statement, or a condition and an exit.</summary>
    public Bulk Call { get; } =
        Exit is ExitKind.Conditional or ExitKind.ConditionalValue
            ? new(Statements: 2, Cognitive: 1 + Level.Nesting, NestedBranches: 1)
            : new(Statements: Exit == ExitKind.Returns ? 2 : 1, 0, 0);

    public bool Contains(Cut other) => Span.Contains(other.Span);

    /// <summary>Whether both can be made: they are apart, or one lies inside the other.</summary>
    public bool Fits(Cut other) =>
        Span != other.Span && (!Span.OverlapsWith(other.Span) || Contains(other) || other.Contains(this));
}
