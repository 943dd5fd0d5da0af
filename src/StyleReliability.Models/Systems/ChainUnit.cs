namespace StyleReliability.Models.Systems;

/// <summary>A unit that is solved as a Markov chain, as far as it has one.</summary>
/// <param name="name">For reports.</param>
/// <param name="mission">Its states without repair, which are followed until it first fails.</param>
/// <param name="service">Its states with repair.</param>
internal abstract class ChainUnit(string name, StateSpace? mission, StateSpace? service) : Unit(name)
{
    public override double? Mttf => Mission?.MeanTimeUp();

    public override double? Variance => Mission?.VarianceOfTimeUp();

    public override double? Throughput => Service is null ? null : service!.MeanThroughput(Service);

    protected MarkovChain? Mission { get; } = mission?.ToChain().StoppedAtFailure();

    protected MarkovChain? Service { get; } = service?.ToChain();

    public override AvailabilityState? Reliability(double time) => Mission?.At(time);

    public override AvailabilityState? RoughReliability(double time) =>
        Mission?.At(time, floor: 1e-10) ?? Reliability(time);

    public override AvailabilityState? Availability(double time) =>
        Service?.At(time) ?? (IsRepaired ? null : Reliability(time));

    public override StateSpace? States(bool withRepair) => withRepair ? service : mission;
}
