namespace StyleReliability.Models.Growth;

/// <summary>How long a verdict will take to turn, found by playing possible futures forward until it does.</summary>
internal static class WaitSimulation
{
    private const int Futures = 59;
    private const double FirstStep = 0.01;
    private const double StepGrowth = 0.1;

    /// <summary>Lets a stretch of time pass in one future, and says whether the verdict is then stop.</summary>
    public delegate bool Future(double from, double to);

    /// <summary>The median wait and its range; <see langword="null"/> when the median is not in sight.</summary>
    /// <param name="begin">Starts a future, from its rank between 0 and 1 among them, and a source of chance.</param>
    /// <param name="evidence">The length of the log.</param>
    /// <param name="confidence">The chance that the range holds.</param>
    public static Estimate? Run(Func<double, Random, Future> begin, double evidence, double confidence)
    {
        // A fixed seed gives the same log the same answer.
        var random = new Random(1);
        var waits = Enumerable
            .Range(0, Futures)
            .Select(i => WaitIn(begin((i + 0.5) / Futures, random), evidence))
            .OrderBy(wait => wait.Value)
            .ToList();
        var outside = Math.Max(0, (int)(ModelInputException.TailProbability(confidence) * (Futures + 1) - 0.5));
        var median = waits[Futures / 2].Value;
        return double.IsFinite(median) ? new(median, waits[outside].Low, waits[^(outside + 1)].High) : null;
    }

    // The step in which the verdict turns.
    private static Estimate WaitIn(Future future, double evidence)
    {
        var limit = Decision.MaxFurtherTime * evidence;
        var from = 0.0;
        while (from < limit)
        {
            var to = Math.Min(limit, from + Math.Max(FirstStep * evidence, StepGrowth * from));
            if (future(from, to))
                return new((from + to) / 2, from, to);
            from = to;
        }

        return new(double.PositiveInfinity, limit, double.PositiveInfinity);
    }
}
