namespace StyleReliability.Metrics.Results;

/// <summary>What was measured in one type declaration. Its statements leave out those of nested types.</summary>
internal sealed record TypeMeasure(string Name, TextSpan NameSpan, int Line, int Statements, Halstead Halstead)
{
    /// <summary>For a partial type, the full name that all its parts share.</summary>
    public string? PartialName { get; init; }

    /// <summary>Set once the parts of a partial type are joined, where it has several.</summary>
    public WholeType? Whole { get; init; }
}

/// <summary>All the parts of a partial type.</summary>
internal sealed record WholeType(int Parts, int Statements, Halstead Halstead);
