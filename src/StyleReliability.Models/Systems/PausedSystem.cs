using StyleReliability.Models.Lifetimes;

namespace StyleReliability.Models.Systems;

/// <summary>A system in which nothing ages, fails or does work while it is down. Its units are then not independent.</summary>
internal sealed class PausedSystem
{
    private readonly List<ComponentUnit>? series;
    private readonly StateSpace? states;
    private readonly MarkovChain? chain;
    private MarkovChain? untilNextFailure;

    public PausedSystem(Block system, Structure structure)
    {
        series = structure.AsSeries;
        states = StructureStates.Find(new(system, poolsCopies: true), withRepair: true, pausesWhenDown: true);
        chain = states?.ToChain();
    }

    public double? Throughput =>
        series is not null
            ? LongRunOf(series).Chance.Works * series.Sum(unit => unit.Part.Throughput)
            : states?.MeanThroughput(chain!);

    public AvailabilityState? Availability(double time) =>
        series is not null && double.IsInfinity(time) ? LongRunOf(series) : chain?.At(time);

    // On the clock of running time, the parts of a series are independent.
    public double? Readiness(double time)
    {
        if (series is not null)
            return series.Aggregate(LongRunOf(series).Chance.Works, (chance, unit) =>
                chance * unit.ResidualReliability(time)
            );
        return (untilNextFailure ??= chain?.StoppedAtNextFailure())?.At(time).Chance.Works;
    }

    // A = 1 / (1 + Σ mean repair / mean life), whatever the laws. A part that is not repaired must last for ever.
    private static AvailabilityState LongRunOf(List<ComponentUnit> series)
    {
        var parts = series.Select(unit => unit.Part).ToLookup(part => part.IsRepaired);
        var downPerUp = parts[true].Sum(part => part.Repair!.Mean / part.Life!.Mean);
        var lasts = Survival.AfterHazard(parts[false].Sum(part => part.At(double.PositiveInfinity).Hazard));
        var works = lasts.Works / (1 + downPerUp);
        return new(new(works, lasts.Fails + works * downPerUp), works * parts[true].Sum(part => 1 / part.Life!.Mean));
    }
}
