using System.Runtime.InteropServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;
using StyleReliability.Input;
using StyleReliability.Metrics.Configuration;
using StyleReliability.Metrics.Syntax;
using StyleReliability.Scanning.Sources;

namespace StyleReliability.Scanning.Analyses.Design;

/// <summary>
/// A compilation for each project, against the runtime's own assemblies and any restored packages. Nothing is built or
/// run.
/// </summary>
internal sealed class Compilations
{
    private static readonly CSharpCompilationOptions Options = new(
        OutputKind.ConsoleApplication,
        allowUnsafe: true,
        concurrentBuild: false
    );

    private readonly Dictionary<string, MetadataReference> assemblies = [];
    private readonly Dictionary<string, CSharpCompilation?> built = [];
    private readonly Dictionary<string, string> framework = FrameworkFiles();
    private readonly ILookup<string, SyntaxTree> trees;
    private readonly Dictionary<string, EvaluatedItems?> evaluated;
    private readonly bool followsImports;

    /// <param name="sources">Generated ones too, since the team's code uses their types.</param>
    public Compilations(IReadOnlyList<Source> sources, Edition edition)
    {
        followsImports = edition.Has(Capability.ImportedUsings);
        evaluated = sources
            .DistinctBy(KeyOf)
            .ToDictionary(KeyOf, source => followsImports ? source.Project.Evaluated : null);
        var parsed = sources.Zip(DeepStack.Map(sources, Parse)).ToList();
        trees = parsed.ToLookup(pair => KeyOf(pair.First), pair => pair.Second);
        foreach (var project in trees)
            Build(project.Key);

        Trees = parsed.ToDictionary(pair => pair.First.FullPath, pair => pair.Second);
    }

    public Dictionary<string, SyntaxTree> Trees { get; }

    public CSharpCompilation Containing(Source source) => built[KeyOf(source)]!;

    private static string KeyOf(Source source) => source.Project.Path ?? "";

    private static SyntaxTree Parse(Source source)
    {
        var text = source.ReadText();
        var isSafe = BracketDepth.FirstTooDeep(text.ToString()) < 0;
        return CSharpSyntaxTree.ParseText(
            isSafe ? text : SourceText.From(""),
            source.Project.ParseOptions.WithLanguageVersion(LanguageVersion.Latest),
            source.FullPath
        );
    }

    // ASP.NET Core lies beside the runtime, where it is installed.
    private static Dictionary<string, string> FrameworkFiles()
    {
        var runtime = new DirectoryInfo(RuntimeEnvironment.GetRuntimeDirectory());
        var web = Path.Combine(runtime.Parent?.Parent?.FullName ?? "", "Microsoft.AspNetCore.App", runtime.Name);
        var files = new[] { runtime.FullName, web }
            .Where(Directory.Exists)
            .SelectMany(folder => Directory.GetFiles(folder, "*.dll"));
        return files
            .DistinctBy(Path.GetFileName)
            .ToDictionary(file => Path.GetFileName(file), StringComparer.OrdinalIgnoreCase);
    }

    // Null for a project that is still being built, which only a circle of references meets.
    private CSharpCompilation? Build(string key)
    {
        if (!built.TryAdd(key, null))
            return built[key];

        var project = key == "" ? null : new ProjectFile(key) { FollowsImports = followsImports };
        var direct = (project?.References ?? [])
            .Union(evaluated[key]?.References ?? [])
            .Select(reference => Resolve(reference, key))
            .OfType<string>()
            .Select(Build)
            .OfType<CSharpCompilation>()
            .ToList();
        var indirect = direct
            .SelectMany(other => other.References.OfType<CompilationReference>())
            .Select(reference => reference.Compilation);
        var projects = direct.Concat(indirect).Distinct().Select(other => other.ToMetadataReference());
        var restored = project is null ? [] : RestoredPackages.Assemblies(key);
        var packages = restored.Where(file => !framework.ContainsKey(Path.GetFileName(file)));
        var usings = CSharpSyntaxTree.ParseText(
            GlobalUsings.Generate(project, evaluated[key]),
            (CSharpParseOptions)trees[key].First().Options
        );
        return built[key] = CSharpCompilation.Create(
            NameFor(key, project),
            trees[key].Append(usings),
            [.. framework.Values.Concat(packages).Select(Load), .. projects],
            Options
        );
    }

    // InternalsVisibleTo goes by the name, but two references must not share one.
    private string NameFor(string key, ProjectFile? project)
    {
        var name = project is null ? "Loose" : project.AssemblyName ?? Path.GetFileNameWithoutExtension(key);
        return built.Values.Any(other => other?.AssemblyName == name) ? name + built.Count : name;
    }

    // A path with a property in it is known by its file's name.
    private string? Resolve(string reference, string from)
    {
        var exact = Path.GetFullPath(reference, Path.GetDirectoryName(from)!);
        var name = reference[(reference.LastIndexOfAny(['/', ')']) + 1)..];
        return trees.Contains(exact)
            ? exact
            : trees
                .Select(project => project.Key)
                .FirstOrDefault(key =>
                    key != "" && Path.GetFileName(key).Equals(name, StringComparison.OrdinalIgnoreCase)
                );
    }

    private MetadataReference Load(string file) =>
        assemblies.TryGetValue(file, out var known) ? known : assemblies[file] = MetadataReference.CreateFromFile(file);
}
