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
    public const long MaxDraws = 300_000_000;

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
                        unit.History(random, withRepair: false).FirstOrDefault(double.PositiveInfinity)
                    ),
                ]
            );
            var turns = system.HasRepair
                ? structure
                    .Units.Select(unit =>
                        unit.History(random, withRepair: true).TakeWhile(time => time <= horizon).ToList()
                    )
                    .ToList()
                : null;
            lives.Push(life);
            foreach (var (i, time) in times.Index())
            {
                survived[i] += life > time ? 1 : 0;
                available[i] +=
                    turns is not null && structure.Works(unit => turns[unit].Count(turn => turn <= time) % 2 == 0)
                        ? 1
                        : 0;
            }
        }

        Estimate[] Shares(int[] counts) => Array.ConvertAll(counts, count => Wilson(count, runs, z));
        var margin = z * lives.StandardDeviation / Math.Sqrt(runs);
        return new(
            runs,
            Shares(survived),
            system.HasRepair ? Shares(available) : null,
            double.IsFinite(margin) ? new(lives.Mean, lives.Mean - margin, lives.Mean + margin) : null
        );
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

    /// <summary>Ends a simulation that would run for hours.</summary>
    private sealed class BoundedRandom(int seed) : Random(seed)
    {
        private long draws;

        public override double NextDouble() =>
            ++draws <= MaxDraws
                ? base.NextDouble()
                : throw new ModelInputException(
                    "the simulation passed its limit of 300 million events; ask for fewer runs or shorter times"
                );
    }
}
