using System.Globalization;
using StyleReliability.Metrics.Baselines;
using StyleReliability.Metrics.Rules.Modularity;

namespace StyleReliability.Analyzers;

/// <summary>What the repository's <c>stylerel.json</c> says of the code that its gate judges.</summary>
internal sealed class RepositoryGate
{
    public const string FileName = "stylerel.json";

    private static readonly string[] ProjectExtensions = [".csproj", ".sln", ".slnx", ".slnf"];

    private readonly Dictionary<string, object?> values;
    private readonly string folder;
    private readonly string[] paths;
    private readonly ExcludePatterns excludes;

    private RepositoryGate(string path, Dictionary<string, object?> values)
    {
        this.values = values;
        folder = Path.GetDirectoryName(path);
        paths = [.. Texts("paths").DefaultIfEmpty(".").Select(FullPath)];
        var scanned = CommonFolder(paths);
        excludes = new(Texts("exclude").Select(Backslashes.Restore), scanned, folder);
        Root = Disk.FindRepositoryRoot(folder) ?? scanned;
    }

    /// <summary>Where the paths of the baseline start.</summary>
    public string Root { get; }

    public string? BaselinePath => Texts("baseline").Select(FullPath).FirstOrDefault();

    public bool ExcludesTests => IsOn("excludeTests");

    public IReadOnlyList<string> OptedIn => IsOn("largeClasses") ? [LargeClass.RuleId] : [];

    public Preset? Profile =>
        Enum.TryParse<Preset>(Texts("profile").FirstOrDefault(), ignoreCase: true, out var preset) ? preset : null;

    public Tolerance Tolerance =>
        decimal.TryParse(
            Texts("tolerance").FirstOrDefault(),
            NumberStyles.AllowDecimalPoint,
            CultureInfo.InvariantCulture,
            out var percent
        )
            ? new(Math.Min(percent, 100))
            : default;

    /// <exception cref="FormatException">The file is no JSON object.</exception>
    public static RepositoryGate Read(AdditionalText file) =>
        new(Path.GetFullPath(file.Path), JsonText.ReadObject(file.GetText()?.ToString() ?? ""));

    public bool Excludes(string file) => excludes.Excludes(Path.GetFullPath(file));

    /// <summary>Whether its paths hold a file. A project or a solution may hold any.</summary>
    public bool Covers(string file) =>
        paths.Any(path => ProjectExtensions.Contains(Path.GetExtension(path)) || Parts(file).IsAtOrUnder(new(path)));

    public string FromRoot(string file) => string.Join("/", Parts(file).From(new(Root)));

    private static PathParts Parts(string file) => new(Path.GetFullPath(file));

    private static string CommonFolder(string[] paths)
    {
        var folder = Disk.HasFile(paths[0]) ? Path.GetDirectoryName(paths[0]) : paths[0];
        while (
            !paths.All(path => new PathParts(path).IsAtOrUnder(new(folder)))
            && Path.GetDirectoryName(folder) is { } above
        )
            folder = above;
        return folder;
    }

    private bool IsOn(string key) => bool.TryParse(Texts(key).FirstOrDefault(), out var isOn) && isOn;

    private string FullPath(string path) => Path.GetFullPath(Path.Combine(folder, Backslashes.ToSlashes(path)));

    // A single value is a list of one.
    private IEnumerable<string> Texts(string key) =>
        values.TryGetValue(key, out var value) ? (value as List<object?> ?? [value]).OfType<string>() : [];
}
