namespace StyleReliability.Models.Systems;

/// <summary>A unit that is a Markov chain: one written out, or spares with exponential lives.</summary>
/// <param name="name">For reports.</param>
/// <param name="mission">The chain for reliability, which is followed until it first leaves its up states.</param>
/// <param name="service">The chain for availability.</param>
internal sealed class ChainUnit(string name, MarkovChain mission, MarkovChain service) : Unit(name)
{
    private readonly MarkovChain stopped = mission.StoppedAtFailure();

    public override int FaultsToFail => stopped.StepsToFailure();

    public override bool IsRepaired => service.Recovers;

    public override double? Mttf => stopped.MeanTimeUp();

    public static ChainUnit Create(string name, Markov markov)
    {
        var states = markov
            .Transitions.SelectMany(step => new[] { step.From, step.To })
            .Prepend(markov.Start)
            .Distinct()
            .Index()
            .ToDictionary(state => state.Item, state => state.Index);
        var up = markov.Up.ToHashSet();
        var chain = new MarkovChain(
            [.. states.Keys.Select(up.Contains)],
            markov.Transitions.Select(step => new Transition(states[step.From], states[step.To], step.Weight))
        );
        return new(name, chain, chain);
    }

    public static ChainUnit Create(string name, Copies copies, double rate, double? repair) =>
        new(name, Spares(copies, rate, 0), Spares(copies, rate, repair ?? 0));

    /// <summary>
    /// A state is the number of failed copies. Those that work go on failing while the system is down.
    /// </summary>
    public static MarkovChain Spares(Copies copies, double rate, double repair) =>
        new(
            [.. Enumerable.Range(0, copies.Count + 1).Select(failed => copies.Count - failed >= copies.Need)],
            Enumerable
                .Range(0, copies.Count)
                .SelectMany(failed =>
                {
                    var inUse = Math.Min(copies.Need, copies.Count - failed);
                    var failing = rate * (inUse + copies.Standby * (copies.Count - failed - inUse));
                    return new Transition[]
                    {
                        new(failed, failed + 1, failing),
                        new(failed + 1, failed, repair * Math.Min(failed + 1, copies.Crews ?? copies.Count)),
                    };
                })
        );

    public override AvailabilityState? Reliability(double time) => stopped.At(time);

    public override AvailabilityState? RoughReliability(double time) => stopped.At(time, floor: 1e-10);

    public override AvailabilityState? Availability(double time) => service.At(time);

    public override IEnumerable<double> History(Random random, bool withRepair) =>
        (withRepair ? service : stopped).History(random);
}
