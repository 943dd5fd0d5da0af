using StyleReliability.Models.Lifetimes;

namespace StyleReliability.Models.Systems;

/// <summary>The exact results for a system. What only simulation can tell is <see langword="null"/>.</summary>
internal sealed class SystemAnalysis
{
    private readonly Block system;
    private readonly PausedSystem? paused;
    private Readiness? readiness;

    /// <param name="system">The block diagram.</param>
    /// <param name="pausesWhenDown">Whether nothing ages, fails or does work while the system is down.</param>
    public SystemAnalysis(Block system, bool pausesWhenDown = false)
    {
        this.system = system;
        Structure = new(system);
        Life = new(Structure);
        HasRepair = Structure.HasRepair;
        paused = pausesWhenDown && HasRepair ? new(system, Structure) : null;
        WithRepair = ChainUntilFailure();
    }

    public Structure Structure { get; }

    public SystemLife Life { get; }

    public bool HasRepair { get; }

    public bool PausesWhenDown => paused is not null;

    /// <summary>
    /// For a system that is one block of repaired copies or spares: the chain in which repairs go on until the first
    /// system failure.
    /// </summary>
    public MarkovChain? WithRepair { get; }

    /// <summary>About how long a simulation takes for one draw, where that of an exponential time takes 1.</summary>
    public double CostOfDraw
    {
        get
        {
            const double ofOtherLaw = 8;
            const double ofClock = 3;
            IEnumerable<Unit> together = paused is null ? Structure.Units.OfType<StandbyUnit>() : Structure.Units;
            return Math.Max(HasExponentialRepairs ? 1 : ofOtherLaw, ofClock * together.Sum(unit => unit.Clocks));
        }
    }

    private bool HasExponentialRepairs =>
        Blocks.Components(system).All(part => part.Repair is null or { Rate: not null });

    /// <summary>The work that all parts do in a unit of time, in the long run.</summary>
    public double? Throughput
    {
        get
        {
            if (paused is not null)
                return paused.Throughput;
            var shares = Structure.Units.Select(unit => unit.Throughput).ToList();
            return shares.Contains(null) ? null : shares.Sum();
        }
    }

    public static AvailabilityState? Combine(
        Structure structure,
        Func<Unit, AvailabilityState?> conditionOf,
        bool withFlow
    )
    {
        var conditions = structure.Units.Select(conditionOf).ToList();
        if (conditions.Contains(null))
            return null;
        var chances = conditions.Select(condition => condition!.Value.Chance).ToArray();
        var flow = withFlow
            ? structure
                .Importance(chances)
                .Select((weight, i) => weight == 0 ? 0 : weight * conditions[i]!.Value.Flow)
                .Sum()
            : 0;
        return new(structure.Evaluate(chances), flow);
    }

    /// <summary>The flow is the density of the system's life.</summary>
    public AvailabilityState? Reliability(double time) =>
        Combine(Structure, unit => unit.Reliability(time), withFlow: true);

    /// <summary>The flow is the frequency of system failures.</summary>
    public AvailabilityState? Availability(double time)
    {
        if (paused is not null)
            return paused.Availability(time);
        return HasRepair ? Combine(Structure, unit => unit.Availability(time), withFlow: true) : null;
    }

    /// <summary>The chance that the system works at a random moment of the long run, and then does not fail for this time.</summary>
    public double? Readiness(double time)
    {
        if (paused is not null)
            return paused.Readiness(time);
        return HasRepair ? (readiness ??= new(system)).At(time) : null;
    }

    /// <summary>
    /// The chance that an outage is over by this time. With exponential repairs an outage is taken to be exponential too,
    /// with its exact mean. With others, it is known only where each outage is one repair.
    /// </summary>
    public double? Recovery(double time, double meanDowntime)
    {
        if (HasExponentialRepairs)
            return Numerics.Precise.OneMinusExp(time / meanDowntime);
        if (Structure.AsSeries is not { } series || (series.Count > 1 && paused is null))
            return null;
        var parts = series.Select(unit => unit.Part).Where(part => part.IsRepaired).ToList();
        return parts.Sum(part => part.Repair!.At(time).Fails / part.Life!.Mean)
            / parts.Sum(part => 1 / part.Life!.Mean);
    }

    public Survival[]? UnitReliabilities(double time) =>
        Reliability(time) is null ? null : [.. Structure.Units.Select(unit => unit.Reliability(time)!.Value.Chance)];

    private MarkovChain? ChainUntilFailure()
    {
        var states = system switch
        {
            Copies { Block: Component { Repair: not null } part, Count: < MarkovChain.MaxStates } copies =>
                StateSpace.ForCopies(part, copies, withRepair: true),
            Standby or Copies when Structure.Units is [StandbyUnit { IsRepaired: true } spares] => spares.States(
                withRepair: true
            ),
            _ => null,
        };
        return states?.ToChain().StoppedAtFailure();
    }
}
