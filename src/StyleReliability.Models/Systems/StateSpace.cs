using StyleReliability.Models.Lifetimes;

namespace StyleReliability.Models.Systems;

/// <summary>
/// The states of parts whose lives and repairs are exponential. Failures and repairs are kept apart, since a part that
/// waits does not fail, and is still repaired.
/// </summary>
/// <param name="Up">Whether the parts work as a whole, in each state.</param>
/// <param name="Start">The chance of starting in each state.</param>
/// <param name="Failures">The transitions that need the parts to run.</param>
/// <param name="Repairs">The transitions that go on in any case.</param>
/// <param name="Throughput">The work that is done in a unit of time, in each state.</param>
internal sealed record StateSpace(
    bool[] Up,
    double[] Start,
    Transition[] Failures,
    Transition[] Repairs,
    double[] Throughput
)
{
    public ILookup<int, Transition> FailuresFrom => field ??= Failures.ToLookup(step => step.From);

    public ILookup<int, Transition> RepairsFrom => field ??= Repairs.ToLookup(step => step.From);

    /// <summary>A part that works or not from the start, and stays so.</summary>
    public static StateSpace Fixed(Survival chance, double throughput = 0) =>
        new([true, false], [chance.Works, chance.Fails], [], [], [throughput, 0]);

    /// <summary>
    /// A state is the number of failed copies. Those that work go on failing while too few do. It is
    /// <see langword="null"/> where a life or a repair is not exponential.
    /// </summary>
    public static StateSpace? ForCopies(Component part, Copies copies, bool withRepair)
    {
        var repair = withRepair && part.IsRepaired ? part.Repair!.Rate : 0;
        if (part.Life?.Rate is not { } rate || repair is null)
            return null;

        int[] states = [.. Enumerable.Range(0, copies.Count + 1)];
        int Running(int failed) => Math.Min(copies.Active, copies.Count - failed);
        int Waiting(int failed) => copies.Count - failed - Running(failed);
        return new(
            Array.ConvertAll(states, failed => copies.Count - failed >= copies.Need),
            StartingAtZero(states.Length),
            Array.ConvertAll(states[..^1], failed => new Transition(
                failed,
                failed + 1,
                rate * (Running(failed) + copies.Standby * Waiting(failed))
            )),
            Array.ConvertAll(states[1..], failed => new Transition(
                failed,
                failed - 1,
                repair.Value * Math.Min(failed, copies.Crews ?? failed)
            )),
            Array.ConvertAll(states, failed =>
                part.Throughput * (Running(failed) + (copies.Standby == 1 ? Waiting(failed) : 0))
            )
        );
    }

    /// <summary>Nothing says which of its transitions are repairs, so those are taken that leave a state that is down.</summary>
    public static StateSpace ForMarkov(Markov markov, bool withRepair)
    {
        var states = markov
            .Transitions.SelectMany(step => new[] { step.From, step.To })
            .Prepend(markov.Start)
            .Distinct()
            .Index()
            .ToDictionary(state => state.Item, state => state.Index);
        bool[] up = [.. states.Keys.Select(markov.Up.ToHashSet().Contains)];
        var steps = markov
            .Transitions.Select(step => new Transition(states[step.From], states[step.To], step.Weight))
            .ToLookup(step => up[step.From]);
        return new(
            up,
            StartingAtZero(up.Length),
            [.. steps[true]],
            withRepair ? [.. steps[false]] : [],
            new double[up.Length]
        );
    }

    public MarkovChain ToChain() => new(Up, [.. Repairs, .. Failures], Start);

    /// <summary>The work that is done in a unit of time, in the long run of its chain.</summary>
    public double MeanThroughput(MarkovChain chain) =>
        chain.LongRun.Zip(Throughput, (share, work) => share * work).Sum();

    private static double[] StartingAtZero(int states) => [1, .. new double[states - 1]];
}
