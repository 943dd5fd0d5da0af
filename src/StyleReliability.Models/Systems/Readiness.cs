namespace StyleReliability.Models.Systems;

/// <summary>
/// The chance that a system works at a random moment of the long run, and then does not fail for a time, while its
/// repairs go on. It is the product over the independent blocks of a series.
/// </summary>
internal sealed class Readiness
{
    // Every model with repairs gets this figure, so its chain must be quick to solve.
    private const int MaxStates = 300;

    private readonly List<Func<double, double>>? factors = [];

    public Readiness(Block system)
    {
        foreach (var block in IndependentBlocks(system))
        {
            if (FactorOf(new(block, poolsCopies: true)) is not { } factor)
            {
                factors = null;
                return;
            }

            factors.Add(factor);
        }
    }

    /// <summary><see langword="null"/> when only simulation can tell.</summary>
    public double? At(double time) => factors?.Aggregate(1.0, (chance, factor) => chance * factor(time));

    private static Func<double, double>? FactorOf(Structure structure)
    {
        var longRun = SystemAnalysis
            .Combine(structure, unit => unit.Availability(double.PositiveInfinity), withFlow: false)
            ?.Chance.Works;
        if (longRun is { } unchanging && (unchanging == 0 || !structure.HasRepair))
            return _ => unchanging;
        if (structure.AsSeries is { } series)
            return time => series.Aggregate(longRun!.Value, (chance, unit) => chance * unit.ResidualReliability(time));
        var chain = StructureStates
            .Find(structure, withRepair: true, maxStates: MaxStates)
            ?.ToChain()
            .StoppedAtNextFailure();
        return chain is null ? null : time => chain.At(time).Chance.Works;
    }

    // The blocks that share a part with another stay together.
    private static IEnumerable<Block> IndependentBlocks(Block system)
    {
        var blocks = Blocks.InSeries(system).ToList();
        var uses = blocks
            .SelectMany(block => Blocks.SharedNames(block).Distinct())
            .CountBy(name => name)
            .ToDictionary();
        var byShares = blocks.ToLookup(block => Blocks.SharedNames(block).Any(name => uses[name] > 1));
        return byShares.Contains(true)
            ? byShares[false].Append(new KOutOfN(byShares[true].Count(), [.. byShares[true]]))
            : blocks;
    }
}
