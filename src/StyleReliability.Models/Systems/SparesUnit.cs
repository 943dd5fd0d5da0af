using StyleReliability.Models.Lifetimes;

namespace StyleReliability.Models.Systems;

/// <summary>Copies of one component that wait as spares, or share crews.</summary>
internal sealed class SparesUnit(string name, Component part, Copies copies)
    : ChainUnit(
        name,
        StateSpace.ForCopies(part, copies, withRepair: false),
        StateSpace.ForCopies(part, copies, withRepair: true)
    )
{
    private const double MaxRepairsToTurn = 1000;

    // Without repair, copies that all run are independent, whatever their law.
    private readonly Structure? hot =
        part.Life!.Rate is null && copies.Standby == 1 ? new(copies with { Crews = null }) : null;

    // With a crew for each, the long run depends on the repair only through its mean , as in Erlang's loss system.
    private readonly SparesUnit? withMeanRepair =
        part is { Life.Rate: not null, Repair.Rate: null, Repair: { } repair } && !(copies.Crews < copies.Count)
            ? new(name, part with { Repair = LifeDistribution.Exponential(1 / repair.Mean) }, copies)
            : null;

    public override int FaultsToFail => Mission?.StepsToFailure() ?? copies.Count - copies.Need + 1;

    public override bool IsRepaired => part.IsRepaired;

    public override int Clocks => copies.Count;

    // A queue for crews that are just busy enough wanders for as long as the square of its length.
    public override double SettlingTime =>
        new ComponentUnit(Name, part).SettlingTime is > 0 and var own
            ? own + part.Repair!.Mean * (copies.Crews < copies.Count ? copies.Count * copies.Count : 1)
            : 0;

    public override double? Throughput =>
        base.Throughput ?? withMeanRepair?.Throughput ?? (IsRepaired && part.Throughput > 0 ? null : 0);

    public override AvailabilityState? Reliability(double time) =>
        hot is null
            ? base.Reliability(time)
            : SystemAnalysis.Combine(hot, unit => unit.Reliability(time), withFlow: true);

    public override AvailabilityState? Availability(double time) =>
        base.Availability(time) ?? (double.IsInfinity(time) ? withMeanRepair?.Availability(time) : null);

    public override Process Start(ProcessSettings settings) => new CopiesProcess(part, copies, settings);

    public override IEnumerable<double> History(Random random, bool withRepair, double until) =>
        (withRepair ? Service : Mission)?.History(random)
        ?? base.History(random, withRepair, StopsAtLastTime ? until : double.MaxValue);

    // A history goes on to its next turn, so that a seed keeps giving the same figures, unless turns are rare.
    private bool StopsAtLastTime =>
        IsRepaired
        && (
            part.Repair!.Rate is null
            || Math.Pow(part.Life!.Mean / part.Repair.Mean, copies.Count - copies.Need) > MaxRepairsToTurn
        );
}
