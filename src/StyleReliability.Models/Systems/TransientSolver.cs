using MathNet.Numerics.Distributions;

namespace StyleReliability.Models.Systems;

/// <summary>
/// A chain's condition at a finite time: by uniformisation, or, where that would take too many jumps, by extrapolated
/// implicit steps.
/// </summary>
internal sealed class TransientSolver(MarkovChain chain)
{
    private const double MaxWork = 3e7;
    private const double MaxJumps = 2e4;
    private const double TailWidths = 12;
    private const int TailJumps = 60;
    private const int MinSteps = 256;
    private const int MaxSteps = 1 << 19;
    private const int Stride = 8;
    private const int Reach = 8;
    private const double Tolerance = 1e-8;
    private const double Acceptable = 1e-10;

    private readonly List<AvailabilityState> afterJumps = [];
    private readonly Dictionary<(double Time, double Floor), AvailabilityState> known = [];
    private readonly Dictionary<int, (IEnumerator<double[]> Walk, List<AvailabilityState> Seen)> runs = [];
    private double[] shares = chain.Start;

    /// <summary>
    /// To eight digits, or to within <paramref name="floor"/> where a chance is so small that this is looser.
    /// </summary>
    public AvailabilityState At(double time, double floor)
    {
        var jumps = time * chain.Fastest;
        if (known.TryGetValue((time, floor), out var condition))
            return condition;
        var isShort = jumps < MaxJumps && jumps * (chain.Transitions.Length + shares.Length) < MaxWork;
        return known[(time, floor)] = isShort ? Uniformised(jumps) : Extrapolated(time, floor);
    }

    private static AvailabilityState Mix(
        AvailabilityState one,
        double weight,
        AvailabilityState other,
        double otherWeight
    ) =>
        new(
            new(
                one.Chance.Works * weight + other.Chance.Works * otherWeight,
                one.Chance.Fails * weight + other.Chance.Fails * otherWeight
            ),
            one.Flow * weight + other.Flow * otherWeight
        );

    private static bool Agree(double one, double other, double floor) =>
        Math.Abs(one - other) <= Tolerance * Math.Abs(one) + floor;

    private AvailabilityState Uniformised(double mean)
    {
        var last = (int)(mean + TailWidths * Math.Sqrt(mean)) + TailJumps + Math.Min(shares.Length, TailJumps);
        while (afterJumps.Count <= last)
            Jump();
        if (mean == 0)
            return afterJumps[0];
        var sum = default(AvailabilityState);
        var first = (int)Math.Max(0, mean - 2 * TailWidths * Math.Sqrt(mean) - TailJumps);
        for (var k = first; k <= last; k++)
            sum = Mix(sum, 1, afterJumps[k], Math.Exp(Poisson.PMFLn(mean, k)));
        return Mix(sum, 1 / (sum.Chance.Works + sum.Chance.Fails), default, 0);
    }

    private void Jump()
    {
        afterJumps.Add(chain.Summarise(shares));
        var next = new double[shares.Length];
        for (var state = 0; state < next.Length; state++)
            next[state] = shares[state] * (1 - chain.ExitRates[state] / chain.Fastest);
        foreach (var (from, to, rate) in chain.Transitions)
            next[to] += shares[from] * rate / chain.Fastest;
        shares = ImplicitStep.DropNegligible(next);
    }

    // Step lengths are powers of 2, so that one run of steps serves every time that it passes.
    private AvailabilityState After(int level, int steps)
    {
        if (!runs.TryGetValue(level, out var run))
            runs[level] = run = (new ImplicitStep(chain, Math.ScaleB(1, level)).Every(Stride).GetEnumerator(), []);
        while (run.Seen.Count < steps / Stride && run.Walk.MoveNext())
            run.Seen.Add(chain.Summarise(run.Walk.Current));
        return run.Seen[steps / Stride - 1];
    }

    // Two orders of one run of steps must agree. If they do not, the steps are too long.
    private AvailabilityState Extrapolated(double time, double floor)
    {
        for (var level = Math.ILogB(time / MinSteps); time / Math.ScaleB(1, level) < MaxSteps; level--)
        {
            var steps = time / Math.ScaleB(1, level);
            AvailabilityState Sharpened(int reach) =>
                StepExtrapolation
                    .Weights(steps, Stride, reach)
                    .Aggregate(default(AvailabilityState), (sum, term) =>
                        Mix(sum, 1, After(level, term.Steps), term.Weight)
                    );
            var (fine, flow) = Sharpened(Reach);
            var rough = Sharpened(Reach - 1).Chance;
            var slack = 2 * steps >= MaxSteps ? Acceptable : floor;
            if (Agree(fine.Works, rough.Works, slack) && Agree(fine.Fails, rough.Fails, slack))
            {
                var works = Math.Max(0, fine.Works);
                var fails = Math.Max(0, fine.Fails);
                return new(new(works / (works + fails), fails / (works + fails)), Math.Max(0, flow));
            }
        }

        throw new ModelInputException("a chain could not be solved to eight digits; leave out its fastest transitions");
    }
}
