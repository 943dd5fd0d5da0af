namespace StyleReliability.Benchmarks.Ratings;

/// <summary>Weighted values from several sources, each of which has the same weight in all.</summary>
internal sealed class Distribution(IEnumerable<IEnumerable<(double Value, double Weight)>> sources)
{
    private readonly List<(double Value, double Weight)> sorted =
    [
        .. sources.SelectMany(source => Normalise([.. source])).OrderBy(item => item.Value),
    ];

    public double Quantile(double share)
    {
        var left = share * sorted.Sum(item => item.Weight);
        return sorted.First(item => (left -= item.Weight) <= 0).Value;
    }

    private static IEnumerable<(double Value, double Weight)> Normalise(List<(double Value, double Weight)> source)
    {
        var total = source.Sum(item => item.Weight);
        return source.Select(item => (item.Value, item.Weight / total));
    }
}
