namespace StyleReliability.Benchmarks.Growth;

/// <summary>Something that the tool does, and a made-up input for it of any size.</summary>
/// <param name="Size">The smaller size. The work at that size should take about as long as starting the tool.</param>
/// <param name="Unit">What the size counts.</param>
/// <param name="Generate">Writes the input, and returns the tool's arguments.</param>
internal sealed record Feature(string Name, int Size, string Unit, Func<MadeUpInput, string[]> Generate)
{
    public static IReadOnlyList<Feature> All { get; } =
    [
        .. SourceFeatures.All,
        .. ImportFeatures.All,
        .. CrossFileFeatures.All,
        .. BaselineFeatures.All,
        .. HistoryFeatures.All,
        .. LogFeatures.All,
    ];
}
