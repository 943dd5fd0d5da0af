using StyleReliability.Benchmarks.Evidence;
using StyleReliability.Models.Growth;

namespace StyleReliability.Benchmarks;

/// <summary>The backtest on published logs, and the verdicts on simulated ones.</summary>
internal static class ForecastQuality
{
    private const double Confidence = 0.9;

    public static void Run(string folder)
    {
        if (Directory.Exists(folder))
            Published(PublishedLogs.All(folder));
        else
            Console.WriteLine($"No published logs in {folder}; name a folder of interval,failures files.");
        Console.WriteLine("\nScenario         Miss target  Of those, stop  Stop in all  Range given  Range holds");
        foreach (var scenario in SimulatedLogs.Scenarios.Keys)
        {
            var logs = SimulatedLogs
                .Draw(scenario, 1000)
                .Select(log =>
                    (log.Remaining, Stops: SimulatedLogs.Stops(log.Forecast), Range: log.Forecast.Remaining(Confidence))
                )
                .ToList();
            var missing = logs.FindAll(log => log.Remaining > SimulatedLogs.Target);
            var ranged = logs.FindAll(log => log.Range is not null);
            Console.WriteLine(
                $"{scenario, -16} {missing.Count, 11} {Share(missing, log => log.Stops), 15} "
                    + $"{Share(logs, log => log.Stops), 12} {ranged.Count, 12} "
                    + $"{Share(ranged, log => log.Range.Value.Low <= log.Remaining && log.Remaining <= log.Range.Value.High), 12}"
            );
        }
    }

    private static string Share<T>(List<T> items, Func<T, bool> counts) =>
        items.Count == 0 ? "-" : $"{100.0 * items.Count(counts) / items.Count:0.0}%";

    private static string Summary(List<BacktestCase> cases) =>
        $"{cases.Count} cases: error {cases.Average(one => one.Error):0.000}, range holds "
        + $"{Share(cases, one => one.Holds)}, interval score {cases.Average(one => one.IntervalScore):0.000}";

    // Each project is predicted with the constants that do best on all the others. "sys1" and "sys1g" are one project.
    private static void Published(Dictionary<string, FailureLog> logs)
    {
        ILookup<string, BacktestCase> Cases(Tuning tuning) =>
            logs.SelectMany(
                    log =>
                        Backtest.Run(log.Value, Confidence, (start, horizon) =>
                            new Forecast(start, tuning).Next(horizon, Confidence)
                        ),
                    (log, one) => (log.Key, one)
                )
                .ToLookup(pair => pair.Key.TrimEnd('g'), pair => pair.one);
        Console.WriteLine("As shipped, " + Summary([.. Cases(Tuning.Shipped).SelectMany(project => project)]));
        var rivals = (
            from shortest in new[] { 0.1, 0.2, 0.3 }
            from steady in new[] { 0, 0.4 }
            from median in new[] { 1.5, 2 }
            from sigma in new[] { 0.75, 0.9 }
            from drift in new[] { 0.4, 0.5 }
            select Cases(new(shortest, steady, median, sigma, drift))
        ).ToList();
        var heldOut = rivals[0]
            .SelectMany(project =>
                rivals.MinBy(rival =>
                    rival
                        .Where(other => other.Key != project.Key)
                        .SelectMany(other => other)
                        .Average(one => one.Error + one.IntervalScore / 5)
                )[project.Key]
            );
        Console.WriteLine($"Cross-validated by project over {rivals.Count} settings, " + Summary([.. heldOut]));
    }
}
