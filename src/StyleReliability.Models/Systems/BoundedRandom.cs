namespace StyleReliability.Models.Systems;

/// <summary>Ends a simulation that would run for hours.</summary>
internal sealed class BoundedRandom(int seed) : Random(seed)
{
    private const long MaxDraws = 300_000_000;

    public long Draws { get; private set; }

    public override double NextDouble() =>
        ++Draws <= MaxDraws
            ? base.NextDouble()
            : throw new ModelInputException(
                "the simulation passed its limit of 300 million events; ask for fewer runs with --simulate, or for shorter times"
            );
}
