using StyleReliability.Input;
using StyleReliability.Input.Files;
using StyleReliability.Metrics.Catalog;
using StyleReliability.Metrics.Configuration;
using StyleReliability.Metrics.Rules.Design;
using StyleReliability.Scanning.Baselines;
using StyleReliability.Scanning.Sources;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Scanning.Setup;

/// <param name="Root">The full path of the folder that gets the gate.</param>
/// <param name="Scan">As the settings there have it, or else as those that will be written do.</param>
internal sealed record InitRequest(string Root, ScanRequest Scan)
{
    /// <summary>Whether those settings set any target.</summary>
    public bool HasGate { get; init; }

    public string? Platform { get; init; }

    public string? Source { get; init; }

    public bool AddsAnalyzers { get; init; }

    public string? Feed { get; init; }

    public bool IsDryRun { get; init; }

    /// <summary>Whether the baseline is yet to be written, and so will accept all of today's findings.</summary>
    public bool WritesBaseline { get; } = Scan.Baseline is { } file && !File.Exists(file);
}

/// <param name="Advice">What the user has left to do, beyond committing the files.</param>
internal sealed record InitResult(InitRequest Request, ScanResult Scan, List<PlannedFile> Files, List<string> Advice)
{
    public string Root => Request.Root;

    public int EditorWarnings =>
        Request.WritesBaseline
            ? 0
            : Scan.Findings.New.Count(item =>
                item.Finding.Severity >= Severity.Warning && RuleCatalog.Find(item.Finding.Rule) is not CrossFileRule
            );
}

/// <summary>Sets up a gate. All is planned before anything is written, and no file is replaced.</summary>
internal static class InitRun
{
    public const string SettingsName = "stylerel.json";

    private const string SchemaName = "stylerel.schema.json";

    /// <summary>The text of the settings that a folder without any gets.</summary>
    public static string DefaultSettings => PlannedFile.Template(SettingsName + ".txt");

    /// <param name="path">Where it is absent, the root of the repository, or outside one the current folder.</param>
    public static string FindRoot(string? path)
    {
        if (path is null)
            return Paths.AsOnDisk(Paths.FindRepositoryRoot(Paths.Full(".")) ?? Paths.Full("."));
        return Path.Exists(path)
            ? Paths.FolderOf(Paths.AsOnDisk(Paths.Full(path)))
            : throw new InputException("there is no such folder; check the path", path);
    }

    public static InitResult Run(InitRequest request)
    {
        if (request is { Source: not null, Platform: null } or { Feed: not null, AddsAnalyzers: false })
            throw new InputException("--source goes with --ci, and --feed with --analyzers; add that option");

        var followed = request.Scan with { Options = request.Scan.Options with { FollowsCode = true } };
        var scan = ScanRun.Run(request.WritesBaseline ? followed with { Baseline = null } : followed);
        List<PlannedFile> files = [.. SettingsFiles(request.Root), .. BaselineFile(request.Scan.Baseline, scan)];
        var result = new InitResult(request, scan, files, Advice: []);
        if (request.Platform is { } platform)
            AddPipeline(result, platform);
        if (request.AddsAnalyzers)
            AddAnalyzers(result);
        if (!request.HasGate)
        {
            result.Advice.Add(
                $"Your {SettingsName} sets no gate; add \"failOn\": \"warning\" and a \"baseline\", "
                    + "and run init again."
            );
        }

        if (!request.IsDryRun)
            result.Files.ForEach(file => file.Write());
        return result;
    }

    // The schema comes only with the settings that name it.
    private static PlannedFile[] SettingsFiles(string root)
    {
        var settings = PlannedFile.New(Path.Combine(root, SettingsName), DefaultSettings);
        return settings.Action == FileAction.Keep
            ? [settings]
            : [settings, PlannedFile.New(Path.Combine(root, SchemaName), PlannedFile.Template(SchemaName))];
    }

    private static PlannedFile[] BaselineFile(string? path, ScanResult scan)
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
            .Scan.Totals.Projects.Select(project => project.Path)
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
