using StyleReliability.Input;
using StyleReliability.Metrics.Rules.Modularity;
using StyleReliability.Scanning.Measuring;

namespace StyleReliability.Benchmarks.Ratings;

/// <summary>Scans folders of other people's code.</summary>
internal static class Checkouts
{
    private static readonly Terminal Silent = new(() => Stream.Null, Stream.Null, Stream.Null);

    public static List<ScannedFile> Scan(string folder) =>
        Scanner.Run([folder], new(Silent) { OptedIn = [LargeClass.RuleId] }).Files;
}
