namespace StyleReliability.Metrics.Syntax;

/// <summary>
/// The <see cref="CodeFeatures"/> of some code, ready to be sampled. All findings of a procedure share one. Stored
/// baselines depend on which features a sample has.
/// </summary>
internal sealed class FeatureSet(IEnumerable<ulong> features)
{
    public const int MaxHalvings = 16;

    private readonly ulong[] scrambled = [.. features.Select(Scramble)];
    private ulong[]?[]? samples;

    public static FeatureSet Empty { get; } = new([]);

    /// <summary>What is left of the features, scrambled, when they are halved so many times.</summary>
    public ulong[] Sample(int halvings) => (samples ??= new ulong[MaxHalvings][])[halvings] ??= Halve(halvings);

    // The finaliser of SplitMix64, as the bits of an FNV hash are not independent.
    private static ulong Scramble(ulong hash)
    {
        hash = unchecked((hash ^ (hash >> 30)) * 0xBF58476D1CE4E5B9);
        hash = unchecked((hash ^ (hash >> 27)) * 0x94D049BB133111EB);
        return hash ^ (hash >> 31);
    }

    private ulong[] Halve(int times) => Array.FindAll(scrambled, feature => feature % (1UL << times) == 0);
}
