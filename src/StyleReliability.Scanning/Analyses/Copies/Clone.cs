using StyleReliability.Metrics.Syntax;
using StyleReliability.Scanning.Measuring;

namespace StyleReliability.Scanning.Analyses.Copies;

/// <summary>One of the places of a copied run.</summary>
internal sealed record ClonePlace(ScannedFile File, int Line, int EndLine, int Start, SymbolPath Symbol)
{
    public int Lines => EndLine - Line + 1;

    public bool IsCodeBehind => File.Path.EndsWith("xaml.cs", StringComparison.OrdinalIgnoreCase);

    public override string ToString() => $"{File.Path}:{Line}-{EndLine}";
}

/// <summary>A run of statements and all its copies.</summary>
/// <param name="Shape">A hash that renaming and reformatting leave alone.</param>
internal sealed record Clone(int Tokens, ulong Shape, IReadOnlyList<ClonePlace> Places)
{
    /// <summary>The places without their gaps.</summary>
    public IReadOnlyList<ClonePlace> Parts { get; init; } = Places;

    /// <summary>What a baseline recognises it by after an edit.</summary>
    public IReadOnlyList<ulong> Features { get; init; } = [];

    /// <summary>Whether sharing it may not pay.</summary>
    public bool IsBorderline { get; init; }

    /// <summary>
    /// Whether its places must stay apart: migrations, which are never changed again, or the code-behind of one view
    /// for several UI frameworks.
    /// </summary>
    public bool IsKeptApart =>
        Places.All(place => place.Symbol.Name.Contains("Migration", StringComparison.Ordinal))
        || (
            Places.All(place => place.IsCodeBehind)
            && Places.DistinctBy(place => place.File.Source.Project.Path).Count() == Places.Count
        );

    /// <summary>The tokens that would go if only one place stayed.</summary>
    public int RedundantTokens => Tokens * (Places.Count - 1);
}
