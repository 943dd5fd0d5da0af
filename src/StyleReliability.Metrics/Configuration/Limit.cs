namespace StyleReliability.Metrics.Configuration;

/// <summary>A whole-number setting, with its default in each preset.</summary>
internal sealed record Limit(string Key, int Modern, int Relaxed, int Strict)
{
    /// <summary>L in the modularity measure μ.</summary>
    public static readonly Limit IdealLength = new(
        "stylerel.ideal_procedure_length",
        Modern: 20,
        Relaxed: 20,
        Strict: 20
    );

    public int DefaultFor(Preset preset) =>
        preset switch
        {
            Preset.Relaxed => Relaxed,
            Preset.Strict => Strict,
            _ => Modern,
        };
}
