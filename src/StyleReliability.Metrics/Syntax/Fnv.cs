namespace StyleReliability.Metrics.Syntax;

/// <summary>The 64-bit FNV-1a hash. Stored baselines depend on it.</summary>
internal static class Fnv
{
    public const ulong Basis = 14695981039346656037;

    private const ulong Prime = 1099511628211;

    public static ulong Add(ulong hash, int value) => unchecked((hash ^ (uint)value) * Prime);

    public static ulong Add(ulong hash, string text)
    {
        foreach (var letter in text)
            hash = Add(hash, letter);
        return hash;
    }
}
