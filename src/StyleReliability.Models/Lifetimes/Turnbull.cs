namespace StyleReliability.Models.Lifetimes;

/// <summary>The self-consistent estimate of when failures happened that are known only to an interval (Turnbull, 1976).</summary>
internal static class Turnbull
{
    private const int MaxIterations = 5000;
    private const double Converged = 1e-9;

    // The iteration only nears a share that should be 0.
    private const double NegligibleUnits = 1e-4;

    /// <summary>
    /// The sample with its failures shared out among the ends of the innermost intervals. Its Kaplan–Meier curve is
    /// Turnbull's estimate.
    /// </summary>
    public static (Life Life, double Count)[] SpreadFailures((Life Life, int Count)[] ties)
    {
        var ends = InnermostEnds(ties);
        var ranges = Array.ConvertAll(ties, tie => RangeOf(tie.Life, tie.Count, ends));
        var units = ties.Sum(tie => tie.Count);
        double[] masses = [.. ends.Select(_ => 1.0 / ends.Length)];
        for (var i = 0; i < MaxIterations; i++)
        {
            var next = Array.ConvertAll(Expected(ranges, masses), expected => expected / units);
            var change = next.Select((mass, j) => Math.Abs(mass - masses[j])).Max();
            masses = next;
            if (change < Converged)
                break;
        }

        var failures = Expected([.. ranges.Where((_, i) => !ties[i].Life.Censored)], masses)
            .Select((count, j) => (Life: new Life(ends[j], Censored: false), Count: count))
            .Where(one => one.Count > NegligibleUnits);
        var running = ties.Where(tie => tie.Life.Censored).Select(tie => (tie.Life, Count: (double)tie.Count));
        return [.. failures.Concat(running).OrderBy(one => one.Life.Time)];
    }

    // An exact time is an interval that starts just before it.
    private static double Lower(Life life) =>
        life.Censored ? life.Time : life.LastSeenRunning ?? Math.BitDecrement(life.Time);

    private static double Upper(Life life) => life.Censored ? double.PositiveInfinity : life.Time;

    // An innermost interval runs from a lower bound to the upper bound that comes next.
    private static double[] InnermostEnds((Life Life, int Count)[] ties)
    {
        var bounds = ties.Select(tie => (Time: Upper(tie.Life), IsLower: false))
            .Concat(ties.Select(tie => (Time: Lower(tie.Life), IsLower: true)))
            .Order()
            .ToList();
        return [.. bounds.Where((bound, i) => !bound.IsLower && bounds[i - 1].IsLower).Select(bound => bound.Time)];
    }

    private static Range RangeOf(Life life, int count, double[] ends)
    {
        int EndsUpTo(double time) => Array.BinarySearch(ends, time) is var found && found < 0 ? ~found : found + 1;
        return new(EndsUpTo(Lower(life)), EndsUpTo(Upper(life)), count);
    }

    // Running sums keep an iteration in step with the number of lives and intervals, and not with their product.
    private static double[] Expected(Range[] ranges, double[] masses)
    {
        var before = new double[masses.Length + 1];
        for (var j = 0; j < masses.Length; j++)
            before[j + 1] = before[j] + masses[j];

        var changes = new double[masses.Length + 1];
        foreach (var (first, end, count) in ranges)
        {
            var weight = count / (before[end] - before[first]);
            changes[first] += weight;
            changes[end] -= weight;
        }

        var expected = new double[masses.Length];
        var weights = 0.0;
        for (var j = 0; j < masses.Length; j++)
        {
            weights += changes[j];
            expected[j] = weights * masses[j];
        }

        return expected;
    }

    /// <summary>So many units failed in the innermost intervals from the first up to, but not including, the end.</summary>
    private readonly record struct Range(int First, int End, int Count);
}
