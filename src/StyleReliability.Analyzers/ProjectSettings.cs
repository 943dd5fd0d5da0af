using StyleReliability.Metrics.Catalog;
using StyleReliability.Metrics.Razor;
using StyleReliability.Metrics.Rules.Readability;

namespace StyleReliability.Analyzers;

/// <summary>Reads one compilation's settings from what the compiler or the editor has gathered.</summary>
internal sealed class ProjectSettings(Compilation compilation, AnalyzerOptions analyzerOptions)
{
    private readonly AnalyzerConfigOptionsProvider options = analyzerOptions.AnalyzerConfigOptionsProvider;
    private Dictionary<string, SyntaxTree>? firstTrees;
    private ILookup<string, SyntaxTree>? byFolder;

    public GateFiles Gate { get; } = new(analyzerOptions.AdditionalFiles);

    public Edition Edition { get; init; } = Edition.Current;

    public bool IsTestProject => bool.TryParse(Property("IsTestProject"), out var isTest) && isTest;

    public string? Property(string name) =>
        options.GlobalOptions.TryGetValue("build_property." + name, out var value) && !string.IsNullOrWhiteSpace(value)
            ? value.Trim()
            : null;

    /// <summary>The settings of a file; <see langword="null"/> when the file is generated or excluded.</summary>
    public Settings? ReadForSource(SyntaxTree tree, CancellationToken cancellation)
    {
        if (IsLeftOut(tree.FilePath))
            return null;

        var settings = Read(tree, options.GetOptions(tree));
        return GeneratedCode.IsFile(tree, settings, cancellation) ? null : settings;
    }

    /// <summary>A Razor file has the settings of the nearest C# file, and over those its own.</summary>
    public Settings? ReadForRazor(AdditionalText page)
    {
        if (!RazorFile.IsRazor(page.Path) || IsLeftOut(page.Path) || !Edition.Has(Capability.RazorFiles))
            return null;

        var neighbour = NearestTo(page.Path);
        var settings = neighbour is null
            ? Read(null, options.GetOptions(page))
            : Read(neighbour, options.GetOptions(neighbour), options.GetOptions(page));
        return settings.Generated == true ? null : settings;
    }

    /// <summary>A C# file of another project has the settings of the nearest one of this.</summary>
    public Settings? ReadForNeighbour(string path) =>
        !IsLeftOut(path) && NearestTo(path) is { } nearest ? Read(nearest, options.GetOptions(nearest)) : null;

    public CSharpParseOptions ParseOptions =>
        compilation.SyntaxTrees.FirstOrDefault()?.Options as CSharpParseOptions ?? CSharpParseOptions.Default;

    /// <summary>The parts of the interface of this name, if the project declares it.</summary>
    public IEnumerable<InterfaceContract> Contracts(string name) =>
        compilation
            .GetSymbolsWithName(name, SymbolFilter.Type)
            .SelectMany(symbol => symbol.DeclaringSyntaxReferences)
            .Select(part => part.GetSyntax())
            .OfType<InterfaceDeclarationSyntax>()
            .Select(InterfaceContract.FromDeclaration);

    /// <summary>
    /// The compiler's order: <c>NoWarn</c> and rule sets, then <c>.editorconfig</c>, then global files.
    /// </summary>
    public ReportDiagnostic? SeverityOf(SyntaxTree? tree, string id)
    {
        if (
            compilation.Options.SpecificDiagnosticOptions.TryGetValue(id, out var forced)
            && forced != ReportDiagnostic.Default
        )
            return forced;
        if (compilation.Options.SyntaxTreeOptionsProvider is not { } trees)
            return null;
        if (tree is not null && trees.TryGetDiagnosticValue(tree, id, default, out var own))
            return own;
        return trees.TryGetGlobalDiagnosticValue(id, default, out var global) ? global : null;
    }

    /// <summary>A mistyped setting is reported once, on the first file that it applies to.</summary>
    public SyntaxTree? FirstTreeWith(string problem)
    {
        firstTrees ??= compilation
            .SyntaxTrees.SelectMany(tree => ReadForSource(tree, default)?.Problems ?? [], (tree, text) => (tree, text))
            .GroupBy(found => found.text)
            .ToDictionary(same => same.Key, same => same.First().tree);
        return firstTrees.TryGetValue(problem, out var first) ? first : null;
    }

    private static bool IsOurs(string key) =>
        key is "generated_code" or LongLine.EditorConfigKey
        || key.StartsWith(Settings.Prefix, StringComparison.Ordinal)
        || key.StartsWith("dotnet_analyzer_diagnostic.", StringComparison.Ordinal);

    private static string FolderOf(string path) => path.Substring(0, path.LastIndexOfAny(['/', '\\']) + 1);

    private Settings Read(SyntaxTree? tree, params AnalyzerConfigOptions[] layers)
    {
        var own = new Dictionary<string, string>();
        foreach (var values in layers)
        {
            foreach (var key in values.Keys.Where(IsOurs))
                own[key] = values.TryGetValue(key, out var value) ? value : "";
        }

        return SettingsReader.Read(
            new(own, id => SeverityOf(tree, id))
            {
                ProjectPreset = Property("StyleReliabilityPreset"),
                // A baseline's points mean something only under the limits that it was written with.
                ForcedPreset = Gate.HasBaseline ? Gate.Settings?.Profile : null,
                FollowsCode = Gate.HasBaseline,
                OptedIn = Gate.Settings?.OptedIn ?? [],
                Edition = Edition,
            }
        );
    }

    private bool IsLeftOut(string path) =>
        IsBuildOutput(path)
        || GeneratedCode.IsFromPackage(path)
        || (path.Length > 0 && Gate.Settings?.Excludes(path) == true);

    private SyntaxTree? NearestTo(string path)
    {
        byFolder ??= compilation
            .SyntaxTrees.Where(tree => ReadForSource(tree, default) is not null)
            .ToLookup(tree => FolderOf(tree.FilePath));
        for (var folder = FolderOf(path); folder.Length > 0; folder = FolderOf(folder.Substring(0, folder.Length - 1)))
        {
            if (byFolder[folder].FirstOrDefault() is { } tree)
                return tree;
        }

        return byFolder.FirstOrDefault()?.First();
    }

    // Source generators write under obj, or, in older compilers, to "assembly/generator/file.cs" with no root.
    private bool IsBuildOutput(string path)
    {
        var parts = path.Split('/', '\\');
        if (parts.Length > 2 && parts[0].Length > 0 && !parts[0].EndsWith(":", StringComparison.Ordinal))
            return true;
        // Deeper in the project, a folder of that name is the team's own.
        var project = (Property("ProjectDir") ?? "").Split(['/', '\\'], StringSplitOptions.RemoveEmptyEntries);
        var folders = Array.FindAll(parts, part => part.Length > 0);
        var below = folders.SkipWhile((part, i) => i < project.Length && part == project[i]).ToList();
        var isInside = project.Length > 0 && below.Count == folders.Length - project.Length;
        var output = (Property("BaseIntermediateOutputPath") ?? "obj").Split(
            ['/', '\\'],
            StringSplitOptions.RemoveEmptyEntries
        );
        return folders.Take(output.Length).SequenceEqual(output)
            || (isInside ? below.Take(output.Length).SequenceEqual(output) : below.Contains("obj"));
    }
}
