using StyleReliability.Benchmarks.Evidence;
using StyleReliability.Models;
using StyleReliability.Models.Growth;

namespace StyleReliability.Benchmarks;

/// <summary>A further time as it was stated, and the days until the verdict really turned.</summary>
internal sealed record Wait(Estimate Stated, double Real);

/// <summary>Compares the stated further time with the wait until our own verdict turns.</summary>
internal static class Waits
{
    private const int LongestWait = 1000;

    /// <summary><see langword="null"/> where no wait was stated.</summary>
    public static Wait Of(Decision decision, Func<int, bool> stopsAfter)
    {
        if (decision is not { Verdict: Verdict.Continue, FurtherTimeRange: { } stated })
            return null;
        return new(stated, Enumerable.Range(1, LongestWait).FirstOrDefault(stopsAfter, LongestWait));
    }

    public static string Describe(List<Wait> waits)
    {
        var ratio = Scores.Median(waits.Select(wait => Math.Ceiling(wait.Stated.Value) / wait.Real));
        var held = Scores.Share(waits, wait =>
            wait.Stated.Low <= wait.Real && wait.Real <= Math.Ceiling(wait.Stated.High)
        );
        var open = Scores.Share(waits, wait => double.IsInfinity(wait.Stated.High));
        return $"{waits.Count} waits, median stated / real {ratio:0.00}, range holds {held}, open-ended {open}";
    }

    public static void OnSimulatedLogs()
    {
        (string Scenario, int Days)[] trials =
        [
            ("slowly decaying", 100),
            ("decaying", 60),
            ("decaying", 100),
            ("S-shaped", 100),
            ("exhausted", 40),
            ("exhausted", 60),
        ];
        foreach (var (scenario, days) in trials)
        {
            var waits = SimulatedLogs
                .Counts(scenario, 150, days + LongestWait)
                .AsParallel()
                .AsOrdered()
                .Select(counts => WaitIn(counts, days));
            Console.WriteLine($"Further time, {scenario} at day {days}: {Describe([.. waits.OfType<Wait>()])}");
        }
    }

    private static Wait WaitIn(int[] counts, int days)
    {
        Forecast After(int more) => new(FailureLog.FromCounts(counts[..(days + more)]));
        return Of(After(0).Decide(ReleaseCase.Target, ReleaseCase.Confidence), more =>
            SimulatedLogs.Stops(After(more))
        );
    }
}
