using StyleReliability.Input;
using StyleReliability.Input.Files;
using StyleReliability.Metrics.Configuration;
using StyleReliability.Metrics.Results;
using StyleReliability.Metrics.Syntax;
using StyleReliability.Scanning.Sources;

namespace StyleReliability.Scanning.Measuring;

/// <summary>Finds and measures the C# of folders, files, projects and solutions.</summary>
internal sealed class Scanner(string root, ScanOptions options)
{
    // Stands for the files of a folder that cannot be listed.
    private const string AnyFile = "*.cs";

    private readonly EditorConfigs configs = new(options);
    private readonly Exclusions exclusions = new(root, options);

    public static Scan Run(IReadOnlyList<string> paths, ScanOptions options)
    {
        var found = new SourceSearch(paths, options);
        var scan = new Scanner(found.Root, options).Measure(found.Sources, found.Skipped);
        scan.Notes.InsertRange(0, found.Warnings);
        return scan.Files.Count > 0
            ? scan
            : throw new InputException(
                $"no C# file could be measured{SourceSearch.DescribeSkipped(scan.Skipped)}; check the path",
                paths[0]
            );
    }

    public Scan Measure(List<Source> sources, List<SkippedFile> skipped)
    {
        var done = 0;
        var results = DeepStack.Map(sources, source =>
        {
            options.Terminal.Progress("Measuring", Interlocked.Increment(ref done), sources.Count);
            return Measure(source);
        });
        return Gather(results, skipped);
    }

    /// <summary>A <see cref="ScannedFile"/> or a <see cref="SkippedFile"/>, before what other files say of it.</summary>
    public object Measure(Source source)
    {
        var path = Paths.Relative(root, source.FullPath);
        if (exclusions.Excludes(source.FullPath))
            return new SkippedFile(path, SkippedFile.Excluded);
        if (options.Sees(Capability.ForeignCode) && GeneratedCode.IsFromPackage(source.FullPath))
            return new SkippedFile(path, SkippedFile.FromPackage);
        var settings = configs.SettingsFor(source);
        var result = SourceMeasurer.Measure(path, source, settings, options);
        if (result is SkippedFile { IsFault: true } && GeneratedSigns.AreIn(source, settings))
            return new SkippedFile(path, SkippedFile.Generated);
        return result is SkippedFile skipped ? skipped with { Source = source } : result;
    }

    /// <summary>Puts the results of <see cref="Measure(Source)"/> together.</summary>
    public Scan Gather(IReadOnlyList<object> results, List<SkippedFile> skipped)
    {
        var files = ApplyProjectWideFacts([.. results.OfType<ScannedFile>()]);
        if (options.Sees(Capability.ProductsWithTestFramework))
            files = ProductProjects.Reclassify(files);
        skipped.AddRange(results.OfType<SkippedFile>());
        skipped = skipped.ConvertAll(file => file.IsFault ? UnlessLeftOut(file) : file);
        if (options.ExcludesTests)
            Skip(files, file => file.IsTest, SkippedFile.Test, skipped);
        if (!files.TrueForAll(IsMigration))
            Skip(files, IsMigration, SkippedFile.Migration, skipped);
        files.Sort((one, other) => string.CompareOrdinal(one.Path, other.Path));
        skipped.Sort((one, other) => string.CompareOrdinal(one.Path, other.Path));

        var problems = files
            .SelectMany(file => file.Settings.Problems)
            .Distinct()
            .Select(problem => $"{Settings.ProblemId}: {problem}");
        return new(root, files, skipped, [.. problems])
        {
            Edition = options.Edition,
            SettingsFolder = options.SettingsFolder,
        };
    }

    private static bool IsMigration(ScannedFile file) =>
        file.Measure is { MigrationLines: > 0, Types: [], Procedures: [] };

    private static void Skip(
        List<ScannedFile> files,
        Predicate<ScannedFile> isLeft,
        string reason,
        List<SkippedFile> skipped
    )
    {
        skipped.AddRange(files.FindAll(isLeft).Select(file => new SkippedFile(file.Path, reason, file.Measure.Lines)));
        files.RemoveAll(isLeft);
    }

    // A suppression or an interface can void a finding in another file of its project, and a type can span files.
    private static List<ScannedFile> ApplyProjectWideFacts(List<ScannedFile> files)
    {
        var judged = new List<ScannedFile>();
        foreach (var project in files.GroupBy(file => file.Source.Project.Path))
        {
            var suppressions = new SymbolSuppressions(project.Select(file => file.Measure));
            var contracts = project.SelectMany(file => file.Measure.Contracts).ToLookup(contract => contract.Name);
            var partialTypes = new PartialTypes(project.Select(file => file.Measure));
            FileMeasure Apply(FileMeasure measure) =>
                partialTypes.ApplyTo(measure).Suppress(suppressions).WithoutImplementations(name => contracts[name]);
            judged.AddRange(project.Select(file => file with { Measure = Apply(file.Measure) }));
        }

        return judged;
    }

    // What the user leaves out need not be measurable.
    private SkippedFile UnlessLeftOut(SkippedFile fault)
    {
        var full = Path.GetFullPath(fault.Path, root);
        var file = Directory.Exists(full) ? Path.Combine(full, AnyFile) : full;
        if (exclusions.Excludes(file))
            return fault with { Reason = SkippedFile.Excluded };
        return options.ExcludesTests && IsTest(fault, file) ? fault with { Reason = SkippedFile.Test } : fault;
    }

    private bool IsTest(SkippedFile fault, string file)
    {
        if (fault.Source?.Project is { IsTestProject: true, IsTestByPackage: false })
            return true;

        var project = Project.IsProjectFile(file) ? file : fault.Source?.Project.Path;
        var folders = Paths.Relative(root, file).Split('/').SkipLast(1);
        return folders.Append(Path.GetFileNameWithoutExtension(project) ?? "").Any(Project.NamesTests);
    }
}
