using StyleReliability.Scanning.Measuring;

namespace StyleReliability.Gating;

/// <summary>How a result stands to one target.</summary>
/// <param name="Figure"><see langword="null"/> where the result has none.</param>
internal sealed record Outcome(Target Target, double Limit, double? Figure, bool IsMet)
{
    /// <summary>Such as "at least 80%".</summary>
    public required string LimitText { get; init; }

    /// <summary>For a figure that is a forecast, the chance that the limit holds. That decides, and not the figure.</summary>
    public double? Probability { get; init; }

    /// <summary>Why the figure cannot be trusted, which misses the target too.</summary>
    public string? Doubt { get; init; }

    /// <summary>Why it is met although its figure is not.</summary>
    public string? Remark { get; init; }

    /// <summary>Why too little was measured to judge it at all.</summary>
    public string? Refusal { get; init; }

    /// <summary>For a gate that failed, what it missed and by how much.</summary>
    public string Shortfall { get; init; } = "";

    /// <summary>The fewest findings whose removal would meet it.</summary>
    public IReadOnlyList<FileFinding> Fixes { get; init; } = [];

    /// <summary>For a rating, the places that take most from it.</summary>
    public IReadOnlyList<FilePlace> Places { get; init; } = [];

    /// <summary>Whether it is met only as the earlier edition of the baseline scores the code.</summary>
    public bool IsWaived { get; init; }
}
