using MathNet.Numerics.Statistics;

namespace StyleReliability.Models.Systems;

/// <summary>Seeded Monte Carlo estimates at the times asked for, with their ranges.</summary>
internal sealed record Simulation(
    int Runs,
    IReadOnlyList<Estimate> Reliability,
    IReadOnlyList<Estimate>? Availability,
    Estimate? Mttf
)
{
    /// <summary>Of the life. It is <see langword="null"/> where the system may work for ever.</summary>
    public Estimate? StandardDeviation { get; private init; }

    /// <summary>How many runs take about as long as a user would wait, by what a few of them cost.</summary>
    public static int AffordableRuns(SystemAnalysis system, IReadOnlyList<double> times)
    {
        const int trialRuns = 5;
        const double budget = 2.5e8;
        var random = new BoundedRandom(seed: 0);
        for (var run = 0; run < trialRuns && system.HasRepair; run++)
            DrawService(system, random, times.DefaultIfEmpty().Max());
        return (int)Math.Min(int.MaxValue, budget * trialRuns / Math.Max(1, random.Draws * system.CostOfDraw));
    }

    /// <summary>Each run draws one history without repair and, if anything is repaired, one with it.</summary>
    public static Simulation Run(
        SystemAnalysis system,
        IReadOnlyList<double> times,
        int runs,
        int seed,
        double confidence
    )
    {
        ModelInputException.Require(runs >= 2, $"the number of runs is {runs}, but must be at least 2");
        var z = ModelInputException.NormalQuantile(confidence);
        var random = new BoundedRandom(seed);
        var structure = system.Structure;
        var survived = new int[times.Count];
        var available = new int[times.Count];
        var lives = new RunningStatistics();
        var horizon = times.DefaultIfEmpty().Max();
        for (var run = 0; run < runs; run++)
        {
            var life = LifeOf(
                structure,
                [
                    .. structure.Units.Select(unit =>
                        unit.History(random, withRepair: false, double.MaxValue).FirstOrDefault(double.PositiveInfinity)
                    ),
                ]
            );
            var worksAt = system.HasRepair ? DrawService(system, random, horizon) : null;
            lives.Push(life);
            foreach (var (i, time) in times.Index())
            {
                survived[i] += life > time ? 1 : 0;
                available[i] += worksAt?.Invoke(time) == true ? 1 : 0;
            }
        }

        Estimate[] Shares(int[] counts) => Array.ConvertAll(counts, count => Wilson(count, runs, z));
        var margin = z * lives.StandardDeviation / Math.Sqrt(runs);
        return new(
            runs,
            Shares(survived),
            system.HasRepair ? Shares(available) : null,
            double.IsFinite(margin) ? new(lives.Mean, lives.Mean - margin, lives.Mean + margin) : null
        )
        {
            StandardDeviation = double.IsFinite(margin) ? SpreadOf(lives, z) : null,
        };
    }

    // Units that do not stand still with the system each have a history of their own.
    private static Func<double, bool> DrawService(SystemAnalysis system, Random random, double horizon)
    {
        static bool WorksAt(List<double> turns, double time) => turns.Count(turn => turn <= time) % 2 == 0;
        var structure = system.Structure;
        if (system.PausesWhenDown)
        {
            var whole = new StructureProcess(structure, new(random, WithRepair: true), pausesWhenDown: true)
                .History(horizon)
                .ToList();
            return time => WorksAt(whole, time);
        }

        var units = structure
            .Units.Select(unit =>
                unit.History(random, withRepair: true, horizon).TakeWhile(time => time <= horizon).ToList()
            )
            .ToList();
        return time => structure.Works(unit => WorksAt(units[unit], time));
    }

    // A sample's variance has a relative variance of (excess kurtosis + 2) / n, and its root a quarter of that.
    private static Estimate SpreadOf(RunningStatistics lives, double z)
    {
        var spread = lives.StandardDeviation;
        var kurtosis = double.IsFinite(lives.PopulationKurtosis) ? lives.PopulationKurtosis : 0;
        var margin = z * spread * Math.Sqrt((kurtosis + 2) / lives.Count) / 2;
        return new(spread, Math.Max(0, spread - margin), spread + margin);
    }

    // The verdict can change only when a unit that it rests on fails.
    private static double LifeOf(Structure structure, double[] lives)
    {
        var time = 0.0;
        while (true)
        {
            var next = double.PositiveInfinity;
            var works = structure.Works(unit =>
            {
                if (lives[unit] > time)
                    next = Math.Min(next, lives[unit]);
                return lives[unit] > time;
            });
            if (!works || double.IsInfinity(next))
                return works ? next : time;
            time = next;
        }
    }

    private static Estimate Wilson(double count, double runs, double z)
    {
        var middle = count + z * z / 2;
        var margin = z * Math.Sqrt(count * (runs - count) / runs + Math.Pow(z / 2, 2));
        return new(
            count / runs,
            Math.Max(0, (middle - margin) / (runs + z * z)),
            Math.Min(1, (middle + margin) / (runs + z * z))
        );
    }
}
