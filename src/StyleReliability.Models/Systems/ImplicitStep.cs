using System.Numerics;

namespace StyleReliability.Models.Systems;

/// <summary>
/// One implicit Euler step of a chain, p′(I − hQ) = p. States are eliminated with additions only (Grassmann, Taksar and
/// Heyman, 1985), so tiny probabilities keep their digits however stiff the chain is. A general LU solver would lose
/// them.
/// </summary>
internal sealed class ImplicitStep
{
    // Arithmetic on subnormal numbers is very slow.
    private const double Negligible = 1e-280;

    private readonly int[] states;
    private readonly Pivot[] pivots;
    private readonly double[] start;
    private readonly double leak;

    public ImplicitStep(MarkovChain chain, double length)
    {
        states = [.. chain.Reachable().Select(found => found.State)];
        start = chain.Start;
        leak = 1 / length;
        var places = states.Index().ToDictionary(state => state.Item, state => state.Index);
        var rates = Array.ConvertAll(states, _ => new double[states.Length]);
        foreach (var (from, to, rate) in chain.Transitions.Where(step => places.ContainsKey(step.From)))
        {
            rates[places[from]][places[to]] += rate;
        }

        var leaks = Array.ConvertAll(states, _ => leak);
        pivots = new Pivot[states.Length];
        for (var k = states.Length - 1; k >= 0; k--)
            pivots[k] = Eliminate(k, rates, leaks);
    }

    public static double[] DropNegligible(double[] shares)
    {
        for (var i = 0; i < shares.Length; i++)
            shares[i] = shares[i] < Negligible ? 0 : shares[i];
        return shares;
    }

    /// <summary>
    /// The share of each state after so many steps from the start, after twice as many, and so on without end.
    /// </summary>
    public IEnumerable<double[]> Every(int steps)
    {
        var x = Array.ConvertAll(states, state => start[state]);
        while (true)
        {
            for (var step = 0; step < steps; step++)
                Advance(x);
            var shares = new double[start.Length];
            for (var i = 0; i < x.Length; i++)
                shares[states[i]] = x[i];
            yield return shares;
        }
    }

    private static void AddScaled(double[] row, double[] other, double factor, int from, int to)
    {
        var j = from;
        for (; j + Vector<double>.Count <= to; j += Vector<double>.Count)
            (new Vector<double>(row, j) + new Vector<double>(other, j) * factor).CopyTo(row, j);
        for (; j < to; j++)
            row[j] += other[j] * factor;
    }

    // What went into state k now goes straight on to where k leads.
    private Pivot Eliminate(int k, double[][] rates, double[] leaks)
    {
        var onward = new List<Share>();
        var back = new List<Share>();
        var total = leaks[k];
        var first = rates[k].AsSpan(0, k).IndexOfAnyExcept(0) is >= 0 and var found ? found : k;
        for (var j = first; j < k; j++)
            total += rates[k][j];
        for (var j = first; j < k; j++)
        {
            if (rates[k][j] > 0)
                onward.Add(new(j, rates[k][j] / total));
        }

        for (var i = 0; i < k; i++)
        {
            if (rates[i][k] == 0)
                continue;
            back.Add(new(i, rates[i][k] / total));
            leaks[i] += back[^1].Weight * leaks[k];
            AddScaled(rates[i], rates[k], back[^1].Weight, first, k);
        }

        return new(leak / total, [.. onward], [.. back]);
    }

    private void Advance(double[] x)
    {
        for (var k = x.Length - 1; k > 0; k--)
        {
            var mass = x[k];
            if (mass < Negligible)
                continue;
            foreach (var next in pivots[k].Next)
                x[next.State] += mass * next.Weight;
        }

        for (var k = 0; k < x.Length; k++)
        {
            var mass = x[k] * pivots[k].Kept;
            foreach (var back in pivots[k].Back)
                mass += x[back.State] * back.Weight;
            x[k] = mass < Negligible ? 0 : mass;
        }
    }

    private readonly record struct Share(int State, double Weight);

    /// <summary>
    /// A state's rates when it was eliminated, each over its whole rate out: one step's own, those to earlier states,
    /// and those from them.
    /// </summary>
    private readonly record struct Pivot(double Kept, Share[] Next, Share[] Back);
}
