namespace StyleReliability.Models.Systems;

/// <summary>Finds the states that several parts reach together. A joint state lists the state of each part.</summary>
internal abstract class JointStates(IReadOnlyList<StateSpace> parts, bool withRepair)
{
    // Without repair, it no longer matters how the whole came to fail.
    private static readonly int[] Failed = [];

    private readonly OrderedDictionary<int[], double> chancesOfStarting = new(new SequenceComparer());

    protected IReadOnlyList<StateSpace> Parts => parts;

    /// <summary><see langword="null"/> where there are more states than that.</summary>
    public StateSpace? Explore(int maxStates)
    {
        if (parts.Count > maxStates || Starts(maxStates) is not { } starts)
            return null;
        foreach (var (state, chance) in starts)
        {
            var number = NumberOf(Begin(state));
            chancesOfStarting.SetAt(number, chancesOfStarting.GetAt(number).Value + chance);
        }

        List<Transition> failures = [];
        List<Transition> repairs = [];
        for (var from = 0; from < chancesOfStarting.Count; from++)
        {
            if (chancesOfStarting.Count > maxStates)
                return null;
            failures.AddRange(Steps(from, Running, part => part.FailuresFrom));
            repairs.AddRange(Steps(from, _ => Enumerable.Range(0, parts.Count), part => part.RepairsFrom));
        }

        var states = chancesOfStarting.Keys;
        return new(
            [.. states.Select(state => state != Failed && Works(state))],
            [.. chancesOfStarting.Values],
            [.. failures],
            [.. repairs],
            [
                .. states.Select(state =>
                    state == Failed ? 0 : Running(state).Sum(part => parts[part].Throughput[state[part]])
                ),
            ]
        );
    }

    protected abstract bool Works(int[] state);

    /// <summary>The parts that age, and do their work.</summary>
    protected abstract IEnumerable<int> Running(int[] state);

    /// <summary>A joint state may go on with what else must be remembered.</summary>
    protected virtual int[] Begin(int[] state) => state;

    /// <summary>Brings that up to date after a part has changed.</summary>
    protected virtual int[] Settle(int[] state) => state;

    private List<(int[] State, double Chance)>? Starts(int maxStates)
    {
        List<(int[] State, double Chance)> starts = [([], 1)];
        foreach (var part in parts)
        {
            var own = part.Start.Index().Where(state => state.Item > 0).ToList();
            starts =
            [
                .. starts.SelectMany(
                    _ => own,
                    (start, next) => ((int[])[.. start.State, next.Index], start.Chance * next.Item)
                ),
            ];
            if (starts.Count > maxStates)
                return null;
        }

        return starts;
    }

    private List<Transition> Steps(
        int from,
        Func<int[], IEnumerable<int>> changing,
        Func<StateSpace, ILookup<int, Transition>> stepsOf
    )
    {
        var state = chancesOfStarting.GetAt(from).Key;
        var steps = new List<Transition>();
        foreach (var part in state == Failed ? [] : changing(state))
        {
            foreach (var step in stepsOf(parts[part])[state[part]].Where(step => step.Rate > 0))
                steps.Add(new(from, NumberOf([.. state[..part], step.To, .. state[(part + 1)..]]), step.Rate));
        }

        return steps;
    }

    private int NumberOf(int[] changed)
    {
        var settled = Settle(changed);
        var state = withRepair || Works(settled) ? settled : Failed;
        return chancesOfStarting.TryAdd(state, 0) ? chancesOfStarting.Count - 1 : chancesOfStarting.IndexOf(state);
    }

    private sealed class SequenceComparer : IEqualityComparer<int[]>
    {
        public bool Equals(int[]? one, int[]? other) => one.AsSpan().SequenceEqual(other);

        public int GetHashCode(int[] state)
        {
            var hash = new HashCode();
            hash.AddBytes(System.Runtime.InteropServices.MemoryMarshal.AsBytes(state.AsSpan()));
            return hash.ToHashCode();
        }
    }
}
