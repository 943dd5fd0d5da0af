namespace StyleReliability.Metrics.Baselines;

/// <summary>
/// A few bytes by which code is recognised after it has been edited, moved or split: a Bloom filter of its
/// <see cref="CodeFeatures"/>. The first byte says how they were sampled. Stored baselines depend on this layout.
/// </summary>
internal sealed class CodeSketch
{
    // There is a byte for each feature, and each sets two bits, so one in twenty is taken for a member by mistake.
    private const int MinBytes = 8;
    private const int MaxBytes = 95;
    private const int MaxHalvings = FeatureSet.MaxHalvings;

    private readonly byte[] bytes;
    private readonly double filled;
    private readonly double members;

    private CodeSketch(byte[] bytes)
    {
        this.bytes = bytes;
        filled = (double)Enumerable.Range(0, Bits).Count(IsSet) / Bits;

        // Swamidass and Baldi's estimate, from the bits that are set.
        members = -Bits / 2.0 * Math.Log(1 - filled);
    }

    public int Halvings => bytes[0];

    public int Bits => 8 * (bytes.Length - 1);

    /// <summary>In base 64; <see langword="null"/> for code without features.</summary>
    public static string? Write(FeatureSet features)
    {
        var halvings = Enumerable
            .Range(0, MaxHalvings)
            .First(count => count == MaxHalvings - 1 || features.Sample(count).Length <= MaxBytes);
        var sample = features.Sample(halvings);
        if (sample.Length == 0)
            return null;

        // A multiple of three bytes needs no padding.
        var bytes = new byte[(Math.Max(MinBytes, sample.Length) + 3) / 3 * 3];
        bytes[0] = (byte)halvings;
        foreach (var feature in sample)
        {
            var (first, second) = BitsOf(feature, 8 * (bytes.Length - 1));
            bytes[1 + first / 8] |= (byte)(1 << (first % 8));
            bytes[1 + second / 8] |= (byte)(1 << (second % 8));
        }

        return Convert.ToBase64String(bytes);
    }

    /// <summary><see langword="null"/> for a text that is none, such as one that a merge has damaged.</summary>
    public static CodeSketch? Read(string? text)
    {
        try
        {
            var bytes = Convert.FromBase64String(text ?? "");
            return
                bytes.Length > MinBytes
                && bytes[0] < MaxHalvings
                && new CodeSketch(bytes) is { filled: > 0 and < 1 } sketch
                ? sketch
                : null;
        }
        catch (FormatException)
        {
            return null;
        }
    }

    /// <summary>How much of some code is this code, and how much of this code is still in it. Both are from 0 to 1.</summary>
    public (double Inherited, double Retained) Compare(FeatureSet features)
    {
        var sample = features.Sample(Halvings);
        var (sampled, found) = (sample.Length, 0);
        foreach (var feature in sample)
        {
            var (first, second) = BitsOf(feature, Bits);
            found += IsSet(first) && IsSet(second) ? 1 : 0;
        }

        var byChance = filled * filled;
        var shared = Math.Max(0, (found - byChance * sampled) / (1 - byChance));
        return sampled == 0 ? (0, 0) : (shared / sampled, Math.Min(1, shared / members));
    }

    public static (int First, int Second) BitsOf(ulong feature, int bits) =>
        ((int)(feature >> 16 & 0xFFFFFF) % bits, (int)(feature >> 40) % bits);

    public bool IsSet(int bit) => (bytes[1 + bit / 8] & (1 << (bit % 8))) != 0;
}
