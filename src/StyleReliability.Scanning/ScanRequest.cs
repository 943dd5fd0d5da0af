using StyleReliability.Input;
using StyleReliability.Input.Files;
using StyleReliability.Metrics.Configuration;
using StyleReliability.Metrics.Results;
using StyleReliability.Scanning.Analyses.Coverage;
using StyleReliability.Scanning.Sources;

namespace StyleReliability.Scanning;

/// <summary>
/// All that can be asked of a scan. The command line fills it, and the settings file what that leaves out.
/// </summary>
internal sealed record ScanRequest
{
    public IReadOnlyList<string> Paths { get; init; } = [];

    public Preset? Profile { get; init; }

    public IReadOnlyList<string> Excludes { get; init; } = [];

    public bool ExcludesTests { get; init; }

    public IReadOnlyList<string> Symbols { get; init; } = [];

    public IReadOnlyList<ScoreMinimum> Minimums { get; init; } = [];

    public Severity? FailOn { get; init; }

    public string? Baseline { get; init; }

    public string? WriteBaseline { get; init; }

    public bool PruneBaseline { get; init; }

    public string? Since { get; init; }

    public IReadOnlyList<string> Imports { get; init; } = [];

    public bool Efficiency { get; init; }

    public bool Duplicates { get; init; }

    public bool Design { get; init; }

    public double? MaxDuplication { get; init; }

    public int? MaxCycles { get; init; }

    public CoverageRequest Coverage { get; init; } = CoverageRequest.None;

    /// <summary>A gate turns on the check that it needs.</summary>
    public bool BindsDesign => Design || MaxCycles is not null;

    public bool FindsCopies => Duplicates || BindsDesign || MaxDuplication is not null;

    public static Preset ProfileOf(OptionValue value) =>
        Enum.Parse<Preset>(value.Choice("modern", "relaxed", "strict", "classic"), ignoreCase: true);

    public static Severity SeverityOf(OptionValue value) =>
        Enum.Parse<Severity>(value.Choice("suggestion", "warning", "error"), ignoreCase: true);

    public static double ScoreOf(OptionValue value) => value.Number(0, 100);

    public ScanRequest FilledFrom(SettingsFile file)
    {
        return this with
        {
            Paths = Paths.Count > 0 ? Paths : file.PathsOf("paths"),
            Profile = Profile ?? Read(file.Value("profile"), ProfileOf),
            Excludes = Excludes.Count > 0 ? Excludes : file.Texts("exclude"),
            ExcludesTests = ExcludesTests || file.IsOn("excludeTests"),
            Symbols = Symbols.Count > 0 ? Symbols : file.Texts("define"),
            Minimums = MinimumsWith(file),
            Coverage = Coverage.FilledFrom(file),
            Duplicates = Duplicates || file.IsOn("duplicates"),
            Design = Design || file.IsOn("design"),
            MaxDuplication = MaxDuplication ?? Read(file.Value("maxDuplication"), ScoreOf),
            MaxCycles = MaxCycles ?? Read(file.Value("maxCycles"), value => value.Count()),
            FailOn = FailOn ?? Read(file.Value("failOn"), SeverityOf),
            Baseline = Baseline ?? file.PathsOf("baseline").FirstOrDefault(),
        };
    }

    public ScanOptions Options(SettingsFile? settings, Terminal terminal) =>
        new(terminal)
        {
            Preset = Profile,
            Symbols = [.. Symbols.SelectMany(Project.Split)],
            Excludes = Excludes,
            ExcludesTests = ExcludesTests,
            FindsCopies = FindsCopies,
            MapsCoverage = Coverage.IsOn,
            SettingsFolder = settings?.Folder,
        };

    private static T? Read<T>(OptionValue? value, Func<OptionValue, T> parse)
        where T : struct => value is null ? null : parse(value);

    private List<ScoreMinimum> MinimumsWith(SettingsFile file)
    {
        var minimums = new List<ScoreMinimum>();
        foreach (var category in ScoreMinimum.Categories)
        {
            var key = "min" + (category?.ToString() ?? "Score");
            if (Minimums.FirstOrDefault(minimum => minimum.Category == category) is { } own)
                minimums.Add(own);
            else if (file.Value(key) is { } value)
                minimums.Add(new(category, ScoreOf(value)));
        }

        return minimums;
    }
}
