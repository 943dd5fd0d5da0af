namespace StyleReliability.Common;

/// <summary>Finds the files that tests and benchmarks read.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot(AppContext.BaseDirectory);

    /// <summary>The version of the packages.</summary>
    public static string Version { get; } = typeof(Repository).Assembly.GetName().Version.ToString(fieldCount: 3);

    public static string At(string path) => Path.GetFullPath(Path.Combine(Root, path));

    public static string Fixture(string path) => At("tests/Fixtures/" + path);

    /// <summary>Other people's files, which lie beside the checkout if they are there at all.</summary>
    public static string Shared(string path) => At("../shared/" + path);

    /// <summary>The rows of a comma-separated file with a header and no quotes.</summary>
    public static List<string[]> Rows(string path) =>
        [.. File.ReadLines(path).Skip(1).Where(line => line.Length > 0).Select(line => line.Split(','))];

    public static double Number(string text) => double.Parse(text, System.Globalization.CultureInfo.InvariantCulture);

    private static string FindRoot(string folder) =>
        File.Exists(Path.Combine(folder, "StyleReliability.sln")) ? folder : FindRoot(Path.GetDirectoryName(folder));
}
