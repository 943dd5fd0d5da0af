using StyleReliability.Models.Lifetimes;

namespace StyleReliability.Models.Systems;

internal readonly record struct Transition(int From, int To, double Rate);

/// <summary>A continuous-time Markov chain that starts in state 0.</summary>
internal sealed class MarkovChain
{
    public const int MaxStates = 2500;

    // One implicit step this many jumps long lands in the long run. What is left in a passing state is then below the
    // second figure.
    private const double Forever = 1e120;
    private const double Nothing = 1e-90;

    private readonly bool[] up;
    private readonly ILookup<int, Transition> leaving;
    private readonly double[] failureRates;
    private readonly Lazy<double[]> longRun;
    private TransientSolver? transient;

    public MarkovChain(bool[] up, IEnumerable<Transition> transitions)
    {
        ModelInputException.Require(
            up.Length <= MaxStates,
            $"a chain has {up.Length:N0} states, over the limit of {MaxStates:N0}"
        );
        this.up = up;
        Transitions = [.. transitions.Where(step => step.Rate > 0 && step.From != step.To)];
        leaving = Transitions.ToLookup(step => step.From);
        ExitRates = [.. up.Select((_, state) => leaving[state].Sum(step => step.Rate))];
        failureRates =
        [
            .. up.Select(
                (works, state) => works ? leaving[state].Where(step => !up[step.To]).Sum(step => step.Rate) : 0
            ),
        ];
        Fastest = ExitRates.Max() is > 0 and var fastest ? fastest : 1;
        longRun = new(() => new ImplicitStep(this, Forever / Fastest).Every(1).First());
    }

    public Transition[] Transitions { get; }

    public double[] ExitRates { get; }

    public double Fastest { get; }

    public bool Recovers => Transitions.Any(step => !up[step.From] && up[step.To]);

    public MarkovChain StoppedAtFailure() => new(up, Transitions.Where(step => up[step.From]));

    /// <summary>By default, a chance of 1e-15 keeps six digits.</summary>
    public AvailabilityState At(double time, double floor = 1e-22)
    {
        if (time * Fastest < Forever)
            return (transient ??= new(this)).At(time, floor);
        var (chance, flow) = Summarise(longRun.Value);
        return chance.Works < Nothing ? new(new(0, 1), 0) : new(chance, flow);
    }

    /// <summary>The whole time to expect in up states; infinite when the chain may stay in them.</summary>
    public double MeanTimeUp() =>
        Summarise(longRun.Value).Chance.Works is var works && works < Nothing
            ? works * Forever / Fastest
            : double.PositiveInfinity;

    public AvailabilityState Summarise(double[] shares)
    {
        double works = 0,
            fails = 0,
            flow = 0;
        for (var state = 0; state < shares.Length; state++)
        {
            if (up[state])
                works += shares[state];
            else
                fails += shares[state];
            flow += shares[state] * failureRates[state];
        }

        return new(new(works, fails), flow);
    }

    /// <summary>
    /// The states in the order in which the start reaches them, each with the fewest steps that it takes.
    /// </summary>
    public List<(int State, int Steps)> Reachable()
    {
        var found = new List<(int State, int Steps)> { (0, 0) };
        var seen = new HashSet<int> { 0 };
        for (var i = 0; i < found.Count; i++)
        {
            var (state, steps) = found[i];
            found.AddRange(leaving[state].Where(step => seen.Add(step.To)).Select(step => (step.To, steps + 1)));
        }

        return found;
    }

    public int StepsToFailure() =>
        Reachable().Where(found => !up[found.State]).Select(found => found.Steps).DefaultIfEmpty(MaxStates).First();

    public IEnumerable<double> History(Random random)
    {
        if (!up[0])
            yield return 0;
        var state = 0;
        var time = 0.0;
        var canFail = At(double.PositiveInfinity).Chance.Fails > Nothing;
        while (canFail && ExitRates[state] > 0)
        {
            time += LifeDistribution.Wait(random) / ExitRates[state];
            var luck = random.NextDouble() * ExitRates[state];
            var next = leaving[state].FirstOrDefault(step => (luck -= step.Rate) < 0, leaving[state].First()).To;
            if (up[next] != up[state])
                yield return time;
            state = next;
        }
    }
}
