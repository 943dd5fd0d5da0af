using MathNet.Numerics.Distributions;
using StyleReliability.Models.Growth;

namespace StyleReliability.Benchmarks.Evidence;

/// <summary>Made-up logs of 100 days whose remaining defects are known.</summary>
internal static class SimulatedLogs
{
    public const int Days = 100;
    public const int Target = 5;

    /// <summary>
    /// Each scenario's expected count by a share of the 100 days, for a size that varies from log to log.
    /// </summary>
    public static readonly Dictionary<string, Func<double, double, double>> Scenarios = new()
    {
        ["constant"] = (size, u) => size * u,
        ["sparse"] = (size, u) => size / 12 * u,
        ["rising"] = (size, u) => size * u * u,
        ["slowly decaying"] = (size, u) => 2 * size * (1 - Math.Exp(-0.7 * u)),
        ["decaying"] = (size, u) => size * (1 - Math.Exp(-2.5 * u)),
        ["S-shaped"] = (size, u) => size * (1 - (1 + 4.5 * u) * Math.Exp(-4.5 * u)),
        ["second wave"] = (size, u) =>
            size * (1 - Math.Exp(-6 * u)) + (u > 0.8 ? size / 2 * (1 - Math.Exp(-4 * (u - 0.8))) : 0),
        ["exhausted"] = (size, u) => size * (1 - Math.Exp(-7 * u)),
    };

    public static IEnumerable<(Forecast Forecast, int Remaining)> Draw(string scenario, int count)
    {
        var random = new Random(7);
        var mean = Scenarios[scenario];
        int Between(double size, double from, double to) =>
            mean(size, to) - mean(size, from) is > 1e-12 and var m ? Poisson.Sample(random, m) : 0;
        for (var i = 0; i < count; i++)
        {
            var size = 40 + 160 * random.NextDouble();
            var log = FailureLog.FromCounts([
                .. Enumerable.Range(0, Days).Select(day => Between(size, (double)day / Days, (day + 1.0) / Days)),
            ]);
            yield return (new(log), Between(size, 1, 20));
        }
    }

    /// <summary>The daily counts of logs that go on past the hundredth day.</summary>
    public static List<int[]> Counts(string scenario, int count, int days)
    {
        var random = new Random(11);
        var mean = Scenarios[scenario];
        int[] Log(double size) =>
            [
                .. Enumerable
                    .Range(0, days)
                    .Select(day => mean(size, (day + 1.0) / Days) - mean(size, (double)day / Days))
                    .Select(expected => expected > 1e-12 ? Poisson.Sample(random, expected) : 0),
            ];
        return [.. Enumerable.Range(0, count).Select(_ => Log(40 + 160 * random.NextDouble()))];
    }

    public static bool Stops(Forecast forecast) => forecast.Chance(new(MaxRemaining: Target)) >= 0.9;
}
