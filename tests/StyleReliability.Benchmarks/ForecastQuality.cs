using StyleReliability.Benchmarks.Evidence;
using StyleReliability.Models.Growth;
using static StyleReliability.Benchmarks.Scores;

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
        Console.WriteLine();
        Print("Scenario", "Miss target", "Of those, stop", "Stop in all", "Range given", "Range holds");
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
            var held = Share(ranged, log =>
                log.Range.Value.Low <= log.Remaining && log.Remaining <= log.Range.Value.High
            );
            Print(
                scenario,
                $"{missing.Count}",
                Share(missing, log => log.Stops),
                Share(logs, log => log.Stops),
                $"{ranged.Count}",
                held
            );
        }

        Constant();
    }

    private static void Print(params string[] cells) =>
        Console.WriteLine(string.Concat(cells.Select(cell => cell.PadRight(17))));

    private static void Constant()
    {
        var logs = SimulatedLogs.Counts("constant", 1000, SimulatedLogs.Days + 25);
        bool Holds(int[] counts, bool isByCalendar)
        {
            var log = FailureLog.FromCounts(counts[..SimulatedLogs.Days]);
            var next = new Forecast(log) { IsByCalendar = isByCalendar }.Next(25, Confidence);
            var actual = counts[SimulatedLogs.Days..].Sum();
            return next.Low <= actual && actual <= next.High;
        }

        Console.WriteLine(
            $"\nConstant logs: the range for the next 25 days holds {Share(logs, counts => Holds(counts, true))} "
                + $"with dates, and {Share(logs, counts => Holds(counts, false))} without"
        );
    }

    // Each project is predicted with the constants that do best on all the others. "sys1" and "sys1g" are one project.
    private static void Published(Dictionary<string, FailureLog> logs)
    {
        ILookup<string, BacktestCase> Cases(ForecastConstants constants) =>
            logs.SelectMany(
                    log =>
                        Backtest.Run(log.Value, Confidence, (start, horizon) =>
                            new Forecast(start, constants).Next(horizon, Confidence)
                        ),
                    (log, one) => (log.Key, one)
                )
                .ToLookup(pair => pair.Key.TrimEnd('g'), pair => pair.one);
        Console.WriteLine(
            "As shipped, " + Summary([.. Cases(ForecastConstants.Shipped).SelectMany(project => project)])
        );
        var rivals = (
            from shortest in new[] { 0.1, 0.2, 0.3 }
            from steady in new[] { 0, 0.4 }
            from median in new[] { 1.5, 2 }
            from sigma in new[] { 0.75, 0.9 }
            from drift in new[] { 0.4, 0.5 }
            select Cases(new(shortest, steady, median, sigma, drift))
        ).ToList();
        var heldOut = HeldOut(rivals, one => one.Error + one.IntervalScore / 5);
        Console.WriteLine($"Cross-validated by project over {rivals.Count} settings, " + Summary(heldOut));
    }
}
