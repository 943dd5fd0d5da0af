using StyleReliability.Models.Growth;

namespace StyleReliability.Benchmarks.Evidence;

/// <summary>Published failure logs, as <c>interval,failures</c> files in a folder.</summary>
internal static class PublishedLogs
{
    public static string DefaultFolder => Repository.Shared("failure-data");

    public static FailureLog Read(string path) =>
        FailureLog.FromIntervals([
            .. Repository
                .Rows(path)
                .Select(row => new Interval(Repository.Number(row[0]), (int)Repository.Number(row[1]))),
        ]);

    public static Dictionary<string, FailureLog> All(string folder) =>
        Directory
            .GetFiles(folder, "*.csv")
            .Order(StringComparer.Ordinal)
            .Where(path => Path.GetFileName(path) != "expected.csv")
            .ToDictionary(Path.GetFileNameWithoutExtension, Read);
}
