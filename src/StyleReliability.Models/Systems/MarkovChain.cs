using StyleReliability.Models.Lifetimes;

namespace StyleReliability.Models.Systems;

internal readonly record struct Transition(int From, int To, double Rate);

/// <summary>A continuous-time Markov chain.</summary>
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

    /// <param name="up">Whether the unit works, in each state.</param>
    /// <param name="transitions">Those of rate 0 are dropped.</param>
    /// <param name="start">The chance of starting in each state. By default it starts in state 0.</param>
    public MarkovChain(bool[] up, IEnumerable<Transition> transitions, double[]? start = null)
    {
        ModelInputException.Require(
            up.Length <= MaxStates,
            $"a chain has {up.Length:N0} states, over the limit of {MaxStates:N0}"
        );
        this.up = up;
        Start = start ?? [1, .. new double[up.Length - 1]];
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

    public double[] Start { get; }

    /// <summary>The share of time in each state, in the long run.</summary>
    public double[] LongRun => longRun.Value;

    public Transition[] Transitions { get; }

    public double[] ExitRates { get; }

    public double Fastest { get; }

    public bool Recovers => Transitions.Any(step => !up[step.From] && up[step.To]);

    public MarkovChain StoppedAtFailure() => new(up, Transitions.Where(step => up[step.From]), Start);

    /// <summary>The same from a random moment of the long run.</summary>
    public MarkovChain StoppedAtNextFailure() => new(up, Transitions.Where(step => up[step.From]), LongRun);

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

    /// <summary>The variance of that time, for a chain that is stopped at failure.</summary>
    public double VarianceOfTimeUp()
    {
        // As one long step leaves the mean in the up states, a second leaves half of the mean square.
        var step = Forever / Fastest;
        var mean = MeanTimeUp();
        var halfMeanSquare = Summarise(new ImplicitStep(this, step).Every(2).First()).Chance.Works * step * step;
        return double.IsFinite(mean) ? Math.Max(0, 2 * halfMeanSquare - mean * mean) : mean;
    }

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
        List<(int State, int Steps)> found =
        [
            .. Start.Index().Where(state => state.Item > 0).Select(state => (state.Index, 0)),
        ];
        var seen = found.Select(first => first.State).ToHashSet();
        for (var i = 0; i < found.Count; i++)
        {
            var (state, steps) = found[i];
            found.AddRange(leaving[state].Where(step => seen.Add(step.To)).Select(step => (step.To, steps + 1)));
        }

        return found;
    }

    public int StepsToFailure() =>
        Reachable().Where(found => !up[found.State]).Select(found => found.Steps).DefaultIfEmpty(MaxStates).First();

    /// <summary>A state that is certain takes no draw.</summary>
    public static int DrawState(double[] chances, Random random)
    {
        if (Array.IndexOf(chances, 1.0) is >= 0 and var certain)
            return certain;
        var luck = random.NextDouble();
        return Array.FindIndex(chances, chance => (luck -= chance) < 0) is >= 0 and var drawn
            ? drawn
            : Array.FindLastIndex(chances, chance => chance > 0);
    }

    public IEnumerable<double> History(Random random)
    {
        var state = DrawState(Start, random);
        if (!up[state])
            yield return 0;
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
