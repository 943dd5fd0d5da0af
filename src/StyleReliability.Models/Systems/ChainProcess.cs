using StyleReliability.Models.Lifetimes;

namespace StyleReliability.Models.Systems;

/// <summary>A walk through a space of states, with one clock for its failures and one for its repairs.</summary>
internal sealed class ChainProcess : Process
{
    private readonly StateSpace space;
    private readonly Random random;
    private int state;
    private double toFailure;
    private double toRepair;

    public ChainProcess(StateSpace space, double[] start, Random random)
    {
        this.space = space;
        this.random = random;
        Enter(MarkovChain.DrawState(start, random));
    }

    public override bool Works => space.Up[state];

    public override double Throughput => space.Throughput[state];

    public override double TimeToEvent(bool runs) => runs ? Math.Min(toFailure, toRepair) : toRepair;

    public override void Advance(double time, bool runs)
    {
        toFailure -= runs ? time : 0;
        toRepair -= time;
        if (runs && toFailure <= 0)
            Follow(space.FailuresFrom[state]);
        else if (toRepair <= 0)
            Follow(space.RepairsFrom[state]);
    }

    private void Follow(IEnumerable<Transition> steps)
    {
        var luck = random.NextDouble() * steps.Sum(step => step.Rate);
        Enter(steps.FirstOrDefault(step => (luck -= step.Rate) < 0, steps.First(step => step.Rate > 0)).To);
    }

    private void Enter(int next)
    {
        double Wait(IEnumerable<Transition> steps) =>
            steps.Sum(step => step.Rate) is > 0 and var rate
                ? LifeDistribution.Wait(random) / rate
                : double.PositiveInfinity;
        state = next;
        toFailure = Wait(space.FailuresFrom[state]);
        toRepair = Wait(space.RepairsFrom[state]);
    }
}
