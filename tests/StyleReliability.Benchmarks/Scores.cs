using StyleReliability.Benchmarks.Evidence;
using StyleReliability.Models.Growth;
using StyleReliability.Models.Trackers;

namespace StyleReliability.Benchmarks;

/// <summary>What the benchmarks of forecasts have in common.</summary>
internal static class Scores
{
    public static string Share<T>(IReadOnlyCollection<T> items, Func<T, bool> counts) =>
        items.Count == 0 ? "-" : $"{100.0 * items.Count(counts) / items.Count:0.0}%";

    public static double Median(IEnumerable<double> values)
    {
        var sorted = values.Order().ToList();
        return sorted.Count == 0 ? double.NaN : sorted[sorted.Count / 2];
    }

    public static string Summary(List<BacktestCase> cases) =>
        $"{cases.Count} cases: error {cases.Average(one => one.Error):0.000}, range holds "
        + $"{Share(cases, one => one.Holds)}, interval score {cases.Average(one => one.IntervalScore):0.000}";

    public static string Summary(List<ReleaseReplay> cases) =>
        $"error {cases.Average(one => one.Error):0.000}, range holds {Share(cases, one => one.Holds)}, "
        + $"interval score {cases.Average(one => one.IntervalScore(ReleaseCase.Confidence)):0.00}";

    public static string Summary(List<CountCase> cases) =>
        $"error {cases.Average(one => one.Error):0.000}, range holds {Share(cases, one => one.Holds)}, "
        + $"span {Median(cases.Select(one => one.Span)):0.0}";

    /// <summary>Each source's cases under the setting that does best on all the other sources.</summary>
    /// <param name="rivals">For each setting, its cases by source.</param>
    /// <param name="loss">Lower is better.</param>
    public static List<T> HeldOut<T>(IReadOnlyList<ILookup<string, T>> rivals, Func<T, double> loss)
    {
        double LossWithout(string source, ILookup<string, T> rival) =>
            rival.Where(other => other.Key != source).SelectMany(other => other).Average(loss);
        return [.. rivals[0].SelectMany(source => rivals.MinBy(rival => LossWithout(source.Key, rival))[source.Key])];
    }
}
