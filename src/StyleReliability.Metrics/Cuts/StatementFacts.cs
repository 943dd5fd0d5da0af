namespace StyleReliability.Metrics.Cuts;

/// <summary>The size of some code, by the measures that have limits.</summary>
/// <param name="NestedBranches">How many of its constructs cost more the deeper they stand.</param>
internal readonly record struct Bulk(int Statements, int Cognitive, int NestedBranches)
{
    public static Bulk operator +(Bulk left, Bulk right) =>
        new(
            left.Statements + right.Statements,
            left.Cognitive + right.Cognitive,
            left.NestedBranches + right.NestedBranches
        );

    public static Bulk operator -(Bulk left, Bulk right) =>
        new(
            left.Statements - right.Statements,
            left.Cognitive - right.Cognitive,
            left.NestedBranches - right.NestedBranches
        );

    /// <summary>Its cognitive complexity in a method that starts so many levels down.</summary>
    public int CognitiveBelow(int nesting) => Cognitive - nesting * NestedBranches;
}

/// <summary>What matters of one statement for cutting it out.</summary>
/// <param name="UsedAfter">The variables that are named after it.</param>
internal sealed record StatementFacts(Bulk Bulk, Accesses Accesses, VariableSet UsedAfter)
{
    /// <summary>Those of the exits that go to somewhere outside it.</summary>
    public string[] ExitKeys { get; init; } = [];

    /// <summary>Whether it has something that no other method can hold, such as a <c>yield</c> or a label.</summary>
    public bool IsBound { get; init; }

    public bool Awaits { get; init; }

    /// <summary>Whether it declares something that is disposed at the end of its block.</summary>
    public bool OpensScope { get; init; }

    /// <summary>Whether it is the first, or stands under a blank line or a comment.</summary>
    public bool StartsParagraph { get; init; }

    public bool HasComment { get; init; }

    /// <inheritdoc cref="Exits.KeyOfGoingOn"/>
    public string? KeyOfGoingOn { get; init; }

    public bool AlwaysLeaves { get; init; }

    /// <summary>Whether a run is better ended before it, since it only jumps.</summary>
    public bool IsPlainJump { get; init; }

    /// <summary>Whether both branch, and have the same size, as the rungs of a ladder do.</summary>
    public bool Resembles(StatementFacts other) =>
        Bulk.Cognitive > 0
        && Bulk.Statements == other.Bulk.Statements
        && Bulk.NestedBranches == other.Bulk.NestedBranches;
}
