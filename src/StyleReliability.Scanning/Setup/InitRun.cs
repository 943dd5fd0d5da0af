using StyleReliability.Input;
using StyleReliability.Input.Files;
using StyleReliability.Metrics.Catalog;
using StyleReliability.Metrics.Configuration;
using StyleReliability.Metrics.Rules.Design;
using StyleReliability.Scanning.Analyses.Coverage;
using StyleReliability.Scanning.Baselines;
using StyleReliability.Scanning.Gates;
using StyleReliability.Scanning.Sources;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Scanning.Setup;

/// <param name="Path">Where it is absent, the root of the repository, or outside one the current folder.</param>
internal sealed record InitRequest(string? Path)
{
    public string? Platform { get; init; }

    public string? Source { get; init; }

    public bool AddsAnalyzers { get; init; }

    public string? Feed { get; init; }

    public bool IsDryRun { get; init; }
}

/// <param name="Advice">What the user has left to do, beyond committing the files.</param>
internal sealed record InitResult(
    InitRequest Request,
    string Root,
    GatedScan Scan,
    List<PlannedFile> Files,
    List<string> Advice
)
{
    /// <summary>Whether the gate passes once the files are written.</summary>
    public bool Passes { get; init; }

    public int EditorWarnings =>
        Scan.Scan.Findings.Count(found =>
            found.Finding.Severity >= Severity.Warning && RuleCatalog.Find(found.Finding.Rule) is not CrossFileRule
        );
}

/// <summary>Sets up a gate. All is planned before anything is written, and no file is replaced.</summary>
internal static class InitRun
{
    private const string BaselineName = "stylerel.baseline.json";
    private const string SchemaName = "stylerel.schema.json";

    public static InitResult Run(InitRequest request, Terminal terminal)
    {
        var root = RootOf(request);
        var settings = File.Exists(Path.Combine(root, SettingsFile.FileName)) ? SettingsFile.Near(root) : null;
        var gate = GateOf(root, settings);
        var newBaseline = gate.Baseline is { } named && !File.Exists(named) ? Paths.Full(named) : null;
        var scan = ScanRun.AsGiven(
            newBaseline is null ? gate : gate with { Baseline = null, FailOn = null },
            settings,
            terminal
        );
        var result = new InitResult(
            request,
            root,
            scan,
            [.. GateFiles(root, settings), .. BaselineFile(gate.Baseline, scan)],
            []
        )
        {
            Passes = scan.Failures.Count == 0,
        };
        if (request.Platform is { } platform)
            AddPipeline(result, platform);

        if (request.AddsAnalyzers)
            AddAnalyzers(result);

        if (!scan.Gate.IsSet && gate.FailOn is null)
            result.Advice.Add(
                $"Your {SettingsFile.FileName} sets no gate; add \"failOn\": \"warning\" and a \"baseline\", "
                    + "and run init again."
            );

        if (!request.IsDryRun)
            result.Files.ForEach(file => file.Write());

        return result;
    }

    private static string RootOf(InitRequest request)
    {
        if (request is { Source: not null, Platform: null } or { Feed: not null, AddsAnalyzers: false })
            throw new InputException("--source goes with --ci, and --feed with --analyzers; add that option");

        if (request.Path is null)
            return Paths.AsOnDisk(Paths.FindRepositoryRoot(Paths.Full(".")) ?? Paths.Full("."));

        return Path.Exists(request.Path)
            ? Paths.FolderOf(Paths.AsOnDisk(Paths.Full(request.Path)))
            : throw new InputException("there is no such folder; check the path", request.Path);
    }

    // Coverage is left out, since its reports are there only after the tests have run.
    private static ScanRequest GateOf(string root, SettingsFile? settings)
    {
        var here = Path.GetRelativePath(".", root);
        if (settings is null)
            return new()
            {
                Paths = [here],
                Duplicates = true,
                FailOn = Severity.Warning,
                Baseline = Path.Combine(root, BaselineName),
            };

        var own = new ScanRequest().FilledFrom(settings);
        return own with { Paths = own.Paths.Count > 0 ? own.Paths : [here], Coverage = CoverageRequest.None };
    }

    private static IEnumerable<PlannedFile> GateFiles(string root, SettingsFile? settings) =>
        (settings is null ? [SettingsFile.FileName, SchemaName] : new[] { SettingsFile.FileName }).Select(name =>
            PlannedFile.New(Path.Combine(root, name), PlannedFile.Template(name == SchemaName ? name : name + ".txt"))
        );

    private static PlannedFile[] BaselineFile(string? path, GatedScan scan)
    {
        if (path is null)
            return [];

        var baseline = Baseline.FromScan(scan.Scan);
        return
        [
            PlannedFile.New(Paths.Full(path), string.Join('\n', baseline.Lines()) + "\n") with
            {
                Shown = $"{CountOf(baseline.Entries.Count, "finding")} of today, as known",
            },
        ];
    }

    private static void AddPipeline(InitResult result, string platform)
    {
        var pipeline = Pipeline.Plan(
            platform,
            result.Request.Source,
            Paths.FindRepositoryRoot(result.Root) ?? result.Root,
            result.Root
        );
        result.Files.Add(pipeline.File);
        if (pipeline.Advice is { } advice)
            result.Advice.Add(advice);
    }

    private static void AddAnalyzers(InitResult result)
    {
        var projects = result
            .Scan.Projects.Select(project => project.Path)
            .OfType<string>()
            .Where(path => Paths.IsUnder(path, result.Root))
            .ToList();
        if (projects.Count == 0)
            throw new InputException("there is no C# project to add the analyzers to; leave out --analyzers");

        result.Files.AddRange(new AnalyzerReference(result.Root, result.Request.Feed).PlanFor(projects));
        if (result.Request.Feed is null)
            result.Advice.Add(
                $"Before the next build, put {AnalyzerReference.Package} on one of your NuGet feeds; "
                    + "it is not on nuget.org."
            );

        var configs = Directory.EnumerateFiles(
            result.Root,
            "nuget.config",
            new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive }
        );
        if (
            configs
                .Select(file => InputFile.ReadTextOrEmpty(file, Source.MaxBytes))
                .Any(text =>
                    text.Contains("<packageSourceMapping", StringComparison.Ordinal)
                    && !text.Contains("StyleReliability", StringComparison.Ordinal)
                )
        )
            result.Advice.Add(
                "Your nuget.config maps packages to sources; list that feed in it, with the pattern StyleReliability.*."
            );
    }
}
