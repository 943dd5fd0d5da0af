namespace StyleReliability.Benchmarks.Growth;

/// <summary>Runs each feature at one and ten times a size. Linear time gives a ratio of at most 10, and a square 100.</summary>
internal sealed class GrowthBenchmark(string tool)
{
    private const int Factor = 10;
    private const double MaxRatio = 12;

    private static readonly TimeSpan Limit = TimeSpan.FromSeconds(60);

    /// <summary>Returns the exit code: 1 if a feature grows too fast, and 2 for a name that is none.</summary>
    /// <param name="names">The features to run, or none for all.</param>
    /// <param name="tool">Another program to time than the one that was packed.</param>
    public static int Run(string[] names, string? tool = null)
    {
        var known = Feature.All.Select(feature => feature.Name).ToList();
        if (names.Except(known).FirstOrDefault() is { } unknown)
        {
            Console.Error.WriteLine($"There is no feature '{unknown}'. Give any of: {string.Join(", ", known)}.");
            return 2;
        }

        using var home = new Scratch();
        var benchmark = new GrowthBenchmark(tool ?? InstalledTool.InstallIn(home));
        WriteRow("Feature", "Size", "CPU s", $"×{Factor}", "Ratio");
        var flagged = Feature
            .All.Where(feature => names.Length == 0 || names.Contains(feature.Name))
            .Count(feature => benchmark.Report(feature) > MaxRatio);
        Console.WriteLine($"Features with a ratio over {MaxRatio}: {flagged}");
        return flagged == 0 ? 0 : 1;
    }

    private static void WriteRow(string name, string size, params string[] figures) =>
        Console.WriteLine(
            name.PadRight(22) + size.PadRight(32) + string.Join(' ', figures.Select(one => one.PadLeft(6)))
        );

    private double Report(Feature feature)
    {
        // The first run of the smaller size may find the tool's files on the disk, and not in memory.
        var small = Measure(feature, feature.Size, runs: 2);
        var large = Measure(feature, Factor * feature.Size, runs: 1);
        var ratio = double.IsFinite(small) ? large / small : double.PositiveInfinity;
        var size = $"{feature.Size:N0} {feature.Unit}";
        var flag = ratio > MaxRatio ? $"  over {MaxRatio}" : "";
        WriteRow(feature.Name, size, $"{small:0.00}", $"{large:0.00}", $"{ratio:0.0}{flag}");
        return ratio;
    }

    private double Measure(Feature feature, int size, int runs)
    {
        using var files = new Scratch();
        var arguments = feature.Generate(new(files, size, tool));
        return Enumerable.Range(0, runs).Min(_ => ProcessorTime.Measure(files.StartInfo(tool, arguments), Limit));
    }
}
