namespace StyleReliability.Benchmarks.Growth;

/// <summary>The commands that read a table.</summary>
internal static class LogFeatures
{
    private const int IssuesInVersion = 20;
    private const int RowsOfWideExport = 60;

    public static IReadOnlyList<Feature> All { get; } =
    [
        new("forecast-failures", 4000, "failures", Failures),
        new("forecast-versions", 400, "versions", Versions),
        new("forecast-columns", 800, "columns", Columns),
        new("lifetimes", 2500, "units", Lifetimes),
        new("recapture", 20_000, "defects", Reviews),
    ];

    private static string[] Failures(MadeUpInput input)
    {
        double Gap(int found) => Exponential(input) * 1e6 / (1.5 * input.Size - found);
        return ["forecast", Write(input, "interval,failures", input.Lines(i => $"{Gap(i):0.00000},1")), "--backtest"];
    }

    private static string[] Versions(MadeUpInput input)
    {
        string Issue(int version, int i) =>
            $"SHOP-{version * IssuesInVersion + i},Bug,{version / 100}.{version % 100}.0,{Day(version + 30 * Exponential(input))}";
        string IssuesOf(int version) =>
            string.Join('\n', Enumerable.Range(0, IssuesInVersion).Select(i => Issue(version, i)));
        var log = Write(input, "Issue key,Issue Type,Affects versions,Created", input.Lines(IssuesOf));
        return ["forecast", log, "--release", $"{input.Size / 100 - 1}.90"];
    }

    private static string[] Columns(MadeUpInput input)
    {
        string Cells(Func<int, string> cell) => string.Join(',', Enumerable.Range(0, input.Size).Select(cell));
        string Row(int i) => $"SHOP-{i},Bug,{Day(i * i / 9.0)},{Cells(column => column % 2 == 0 ? $"v{i}" : Day(i))}\n";
        var header = "Issue key,Issue Type,Created," + Cells(column => $"Custom field (C{column})");
        return ["forecast", Write(input, header, string.Concat(Enumerable.Range(0, RowsOfWideExport).Select(Row)))];
    }

    private static string[] Lifetimes(MadeUpInput input)
    {
        var rows = input.Lines(i => $"{1000 * Math.Sqrt(Exponential(input)):0.0000},{(i % 3 == 0 ? 0 : 1)}");
        return ["lifetimes", Write(input, "hours,failed", rows)];
    }

    private static string[] Reviews(MadeUpInput input)
    {
        var rows = input.Lines(i => $"D{i},1,{input.Random.Next(2)},{input.Random.Next(2)}");
        return ["recapture", Write(input, "defect,Ann,Bo,Cy", rows)];
    }

    private static string Write(MadeUpInput input, string header, string rows) =>
        input.Files.Write("log.csv", $"{header}\n{rows}");

    private static double Exponential(MadeUpInput input) => -Math.Log(1 - input.Random.NextDouble());

    private static string Day(double days) => $"{new DateTime(2010, 1, 1).AddDays(days):yyyy-MM-dd}";
}
