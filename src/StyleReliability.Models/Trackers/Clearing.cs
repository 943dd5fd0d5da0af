using MathNet.Numerics.Distributions;
using StyleReliability.Models.Growth;

namespace StyleReliability.Models.Trackers;

/// <summary>When fixing will have caught up with the open defects and with those that come meanwhile.</summary>
/// <param name="fixing">The rate at which defects are closed.</param>
/// <param name="arrivals">The forecast of new ones.</param>
internal sealed class Clearing(RecentRate fixing, IForecast arrivals)
{
    private const double StepGrowth = 1.25;
    private const double ArrivalsConfidence = 0.9;
    private const int Slices = 10;

    // The middles of equal slices of a normal law, with the ends of the arrivals' range at −1 and 1.
    private static readonly double[] Scores =
    [
        .. Enumerable
            .Range(0, Slices)
            .Select(i =>
                Normal.InvCDF(0, 1, (i + 0.5) / Slices) / ModelInputException.NormalQuantile(ArrivalsConfidence)
            ),
    ];

    /// <summary>The median time and its range; <see langword="null"/> when the median is past the limit.</summary>
    /// <param name="excess">How many open defects are too many.</param>
    /// <param name="shortest">The first time that is tried.</param>
    /// <param name="limit">The last.</param>
    /// <param name="confidence">The chance that the range holds.</param>
    public Estimate? Time(int excess, double shortest, double limit, double confidence)
    {
        if (excess <= 0)
            return new(0, 0, 0);

        var tail = ModelInputException.TailProbability(confidence);
        List<(double Time, double Chance)> steps = [(0, 0)];
        while (steps[^1].Time < limit && steps[^1].Chance < 1 - tail)
        {
            var time = Math.Min(limit, Math.Max(shortest, steps[^1].Time * StepGrowth));
            steps.Add((time, ChanceBy(excess, time)));
        }

        var median = Crossing(steps, 0.5);
        return double.IsFinite(median) ? new(median, Crossing(steps, tail), Crossing(steps, 1 - tail)) : null;
    }

    private static double Crossing(List<(double Time, double Chance)> steps, double level)
    {
        var reached = steps.FindIndex(step => step.Chance >= level);
        if (reached < 0)
            return double.PositiveInfinity;

        var before = steps[reached - 1];
        var after = steps[reached];
        return double.Lerp(before.Time, after.Time, (level - before.Chance) / (after.Chance - before.Chance));
    }

    // Between the median and the ends of their range, the new defects are taken to be log-normal.
    private double ChanceBy(int excess, double time)
    {
        var (median, low, high) = arrivals.Within(time, ArrivalsConfidence);
        return Scores.Average(score =>
        {
            var end = score < 0 ? low : high;
            var arrived = (median + 1) * Math.Pow((end + 1) / (median + 1), Math.Abs(score)) - 1;
            return 1 - fixing.CountAtMost(excess + Math.Round(arrived) - 1, time);
        });
    }
}
