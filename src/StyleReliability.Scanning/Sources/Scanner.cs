using StyleReliability.Input;
using StyleReliability.Input.Files;
using StyleReliability.Metrics.Configuration;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Scanning.Sources;

/// <summary>Finds and measures the C# files of folders, files, projects and solutions.</summary>
internal sealed class Scanner(string root, ScanOptions options)
{
    private readonly EditorConfigs configs = new(options.Preset);

    public static Scan Run(IReadOnlyList<string> paths, ScanOptions options)
    {
        var missing = paths.FirstOrDefault(path => !Path.Exists(path));
        if (missing is not null)
            throw new InputException("there is no such file or folder; check the path", missing);
        var folders = paths.Select(path => Paths.FolderOf(Paths.Full(path))).ToList();
        var root = Paths
            .Upward(folders[0])
            .FirstOrDefault(above => folders.TrueForAll(folder => Paths.IsUnder(folder, above)))
            ?? folders[0];
        var sources = new List<Source>();
        var skipped = new List<Skipped>();
        var projects = new FolderProjects(options.Symbols);
        foreach (var path in paths)
        {
            var before = sources.Count;
            sources.AddRange(
                Find(path, projects, options, (file, reason) => skipped.Add(new(Paths.Relative(root, file), reason)))
            );
            if (sources.Count == before)
                throw new InputException($"there is no C# code to scan here{Why(skipped)}; check the path", path);
        }

        var scan = new Scanner(root, options).Measure([.. sources.DistinctBy(source => source.FullPath)], skipped);
        return scan.Files.Count > 0
            ? scan
            : throw new InputException($"no C# file could be measured{Why(scan.Skipped)}; check the path", paths[0]);
    }

    public Scan Measure(List<Source> sources, List<Skipped> skipped)
    {
        var done = 0;
        var results = DeepStack.Map<Source, object>(sources, source =>
        {
            var path = Paths.Relative(root, source.FullPath);
            options.Terminal.Progress("Measuring", Interlocked.Increment(ref done), sources.Count);
            return IsExcluded(source, path)
                ? new Skipped(path, Skipped.Excluded)
                : SourceReader.Measure(path, source, configs.For(source));
        });
        var files = results.OfType<ScannedFile>().ToList();
        var suppressions = new Dictionary<string, SymbolSuppressions>();
        foreach (var project in files.GroupBy(file => file.Source.Project.Path ?? ""))
            suppressions[project.Key] = new(project.Select(file => file.Measure));
        files = files.ConvertAll(file =>
            file with
            {
                Measure = file.Measure.Suppress(suppressions[file.Source.Project.Path ?? ""]),
            }
        );
        files.Sort((one, other) => string.CompareOrdinal(one.Path, other.Path));
        skipped.AddRange(results.OfType<Skipped>());
        skipped.Sort((one, other) => string.CompareOrdinal(one.Path, other.Path));
        var problems = files
            .SelectMany(file => file.Settings.Problems)
            .Distinct()
            .Select(problem => $"{Settings.ProblemId}: {problem}");
        return new(root, files, skipped, [.. problems]);
    }

    private static string Why(List<Skipped> skipped) =>
        skipped.Count == 0 ? "" : $" ({FirstFew(skipped.ConvertAll(file => $"{file.Path}: {file.Reason}"), 2)})";

    private static IEnumerable<Source> Find(
        string path,
        FolderProjects projects,
        ScanOptions options,
        Action<string, string> skip
    )
    {
        var full = Paths.Full(path);
        if (Directory.Exists(full))
            return new FolderWalk(skip, options.Terminal)
                .Files(full)
                .Select(file => new Source(file, projects.Of(file)));
        return Path.GetExtension(full).ToLowerInvariant() switch
        {
            ".cs" => [new(full, projects.Of(full))],
            ".csproj" or ".sln" or ".slnx" => BuildProjects.Load(path, options.Symbols, skip),
            _ => throw new InputException(
                "this cannot be scanned; name a folder, or a .cs, .csproj, .sln or .slnx file",
                path
            ),
        };
    }

    // A glob may start at the scanned folder, the current one, or that of the gate settings.
    private bool IsExcluded(Source source, string path) =>
        options.Excludes.Any(glob =>
            Paths.Matches(glob, path)
            || (
                glob.TrimEnd('/').Contains('/')
                && new[] { Environment.CurrentDirectory, options.SettingsFolder ?? root }.Any(start =>
                    Paths.Matches(glob, Paths.Relative(start, source.FullPath))
                )
            )
        );
}
