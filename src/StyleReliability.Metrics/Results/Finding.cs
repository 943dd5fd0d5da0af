namespace StyleReliability.Metrics.Results;

/// <summary>One violation of a rule. It holds no syntax, so the tree can be let go.</summary>
internal sealed record Finding(string Rule, Category Category, Severity Severity, decimal Points, string Message)
{
    public TextSpan Span { get; init; }

    public LineColumn Start { get; init; }

    public LineColumn End { get; init; }

    /// <summary>The index of the innermost procedure in the file's list, or -1.</summary>
    public int Procedure { get; init; } = -1;

    /// <summary>The index of the innermost type in the file's list, or -1.</summary>
    public int Type { get; init; } = -1;

    /// <summary>The declaration that holds the finding, as an assembly-level suppression would name it.</summary>
    public SymbolPath Symbol { get; init; } = SymbolPath.None;

    /// <summary>A hash of the offending code without its white space.</summary>
    public ulong Fingerprint { get; init; }

    /// <summary>The same with all names alike. It is set only where code is followed.</summary>
    public ulong? Shape { get; init; }

    /// <summary>The <see cref="CodeFeatures"/> of the code that it belongs to, where code is followed.</summary>
    public FeatureSet Features { get; init; } = FeatureSet.Empty;

    /// <summary>For a copy whose places are all in one file, the procedures that hold them.</summary>
    public IReadOnlyList<string> Holders { get; init; } = [];

    /// <summary>Where its points are for the excess of a figure over a limit, that limit.</summary>
    public int Limit { get; init; }

    /// <summary>Set where the finding is void if its method implements an interface.</summary>
    public PossibleImplementation? PossibleImplementation { get; init; }

    public bool IsSuppressed => Severity == Severity.None;
}
