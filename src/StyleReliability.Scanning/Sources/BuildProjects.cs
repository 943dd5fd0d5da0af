using System.Runtime.CompilerServices;
using Microsoft.Build.Definition;
using Microsoft.Build.Evaluation;
using Microsoft.Build.Evaluation.Context;
using Microsoft.Build.Exceptions;
using Microsoft.Build.Locator;
using Microsoft.VisualStudio.SolutionPersistence.Model;
using Microsoft.VisualStudio.SolutionPersistence.Serializer;
using StyleReliability.Input;
using StyleReliability.Input.Files;
using StyleReliability.Metrics.Configuration;
using StyleReliability.Metrics.Razor;
using Evaluated = Microsoft.Build.Evaluation.Project;

namespace StyleReliability.Scanning.Sources;

/// <summary>
/// Asks MSBuild for the files and settings of a project or solution. It evaluates them, and builds nothing.
/// </summary>
internal static class BuildProjects
{
    private static readonly Lock Registration = new();

    /// <summary>A file comes once for each target framework that has it, the newest first.</summary>
    public static List<Source> Load(string path, ScanOptions options, Action<string, string> skip)
    {
        lock (Registration)
        {
            if (!MSBuildLocator.IsRegistered)
                Register();
            return Evaluate(path, options, skip);
        }
    }

    private static void Register()
    {
        var options = new VisualStudioInstanceQueryOptions
        {
            DiscoveryTypes = DiscoveryType.DotNetSdk,
            WorkingDirectory = Path.GetPathRoot(AppContext.BaseDirectory),
        };
        MSBuildLocator.RegisterInstance(
            MSBuildLocator.QueryVisualStudioInstances(options).FirstOrDefault()
                ?? throw new InputException(
                    "projects and solutions need the .NET SDK, which was not found; install it, or scan the folder"
                )
        );
    }

    // MSBuild's types must not be touched before it has been located.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static List<Source> Evaluate(string path, ScanOptions scan, Action<string, string> skip)
    {
        var isProject = Paths.HasExtension(path, ".csproj");
        var properties = isProject || !scan.Sees(Capability.SolutionProperties) ? [] : PropertiesOf(Paths.Full(path));
        var sources = new List<Source>();
        using var collection = new ProjectCollection();
        var options = new ProjectOptions
        {
            ProjectCollection = collection,
            EvaluationContext = EvaluationContext.Create(EvaluationContext.SharingPolicy.Shared),
            LoadSettings = ProjectLoadSettings.IgnoreMissingImports | ProjectLoadSettings.FailOnUnresolvedSdk,
        };
        foreach (var file in isProject ? [Paths.Full(path)] : ProjectsOf(path))
        {
            try
            {
                foreach (var framework in Frameworks(file, options, properties))
                    sources.AddRange(SourcesOf(framework, scan));
            }
            catch (InvalidProjectFileException error)
            {
                var cause = error
                    .BaseMessage.Split(". ")[0]
                    .Replace(Path.GetDirectoryName(file) + Path.DirectorySeparatorChar, "", StringComparison.Ordinal)
                    .TrimEnd('.');
                if (isProject)
                    throw new InputException(
                        $"MSBuild cannot evaluate it ({cause}); repair it, or scan its folder",
                        path,
                        error.LineNumber
                    );
                skip(file, $"MSBuild cannot evaluate it ({cause})");
            }
        }

        return sources;
    }

    // What a build of the solution gives each of its projects.
    private static Dictionary<string, string> PropertiesOf(string solution) =>
        new()
        {
            ["SolutionDir"] = ProjectCollection.Escape(
                Path.GetDirectoryName(solution)!.TrimEnd(Path.DirectorySeparatorChar) + Path.DirectorySeparatorChar
            ),
            ["SolutionPath"] = ProjectCollection.Escape(solution),
            ["SolutionName"] = ProjectCollection.Escape(Path.GetFileNameWithoutExtension(solution)),
            ["SolutionFileName"] = ProjectCollection.Escape(Path.GetFileName(solution)),
            ["SolutionExt"] = Path.GetExtension(solution),
        };

    private static List<string> ProjectsOf(string solution)
    {
        try
        {
            var full = Paths.Full(solution);
            var model = SolutionSerializers
                .GetSerializerByMoniker(full)!
                .OpenAsync(full, CancellationToken.None)
                .GetAwaiter()
                .GetResult();
            var files = model.SolutionProjects.Select(project =>
                Path.GetFullPath(project.FilePath.Replace('\\', '/'), Path.GetDirectoryName(full)!)
            );
            return [.. files.Where(file => Paths.HasExtension(file, ".csproj")).Order(StringComparer.Ordinal)];
        }
        catch (Exception error) when (error is SolutionException or System.Xml.XmlException)
        {
            throw new InputException(
                $"the solution cannot be read ({error.Message.TrimEnd('.')}); repair it, or scan its folder",
                solution
            );
        }
    }

    private static List<Evaluated> Frameworks(
        string file,
        ProjectOptions options,
        Dictionary<string, string> properties
    )
    {
        Evaluated With(string? framework)
        {
            options.GlobalProperties = framework is null
                ? properties
                : new Dictionary<string, string>(properties) { ["TargetFramework"] = framework };
            return Evaluated.FromFile(file, options);
        }

        var outer = With(null);
        var frameworks =
            outer.GetPropertyValue("TargetFramework").Length > 0
                ? []
                : Project.Split(outer.GetPropertyValue("TargetFrameworks"));
        return frameworks.Length == 0
            ? [outer]
            : [.. frameworks.Distinct().Select(With).OrderByDescending(FrameworkSymbols.Recency)];
    }

    // A test framework sets the property too, once its package is restored.
    private static bool DeclaresTests(Evaluated evaluated)
    {
        var packages = evaluated.GetPropertyValue("NuGetPackageRoot");
        return evaluated.GetProperty("IsTestProject")?.Xml?.ContainingProject.FullPath is { } file
            && (packages == "" || !Paths.IsUnder(file, packages));
    }

    private static UsingItem UsingOf(ProjectItem item) =>
        new(item.EvaluatedInclude, item.GetMetadataValue("Alias"), item.GetMetadataValue("Static"));

    private static List<Source> SourcesOf(Evaluated evaluated, ScanOptions scan)
    {
        IEnumerable<string> Items(params string[] types) =>
            types.SelectMany(evaluated.GetItems).Select(item => item.GetMetadataValue("FullPath"));
        var isTested = evaluated
            .GetItems("PackageReference")
            .Any(package => ProjectFile.IsTestFramework(package.EvaluatedInclude));
        string Property(string name) =>
            name == "IsTestProject" && isTested && evaluated.GetPropertyValue(name) == ""
                ? "true"
                : evaluated.GetPropertyValue(name);
        var project = new Project(evaluated.FullPath, [.. FrameworkSymbols.List(evaluated), .. scan.Symbols], Property)
        {
            IsTestByPackage = isTested && !DeclaresTests(evaluated),
            Evaluated = new([.. evaluated.GetItems("Using").Select(UsingOf)], [.. Items("ProjectReference")]),
            ConfigFiles = [.. Items("GlobalAnalyzerConfigFiles", "EditorConfigFiles").Where(File.Exists)],
            Warnings = scan.Sees(Capability.WarningSwitches)
                ? WarningSwitches.Parse(Property, evaluated.DirectoryPath)
                : null,
        };

        var intermediate = Path.GetFullPath(
            Property("BaseIntermediateOutputPath").Replace('\\', '/') is [_, ..] named ? named : "obj",
            evaluated.DirectoryPath
        );
        bool IsBuilt(string file) =>
            scan.Sees(Capability.SourceFoldersNamedAsOutput)
                ? Paths.IsUnder(file, intermediate)
                : Paths.Relative(evaluated.DirectoryPath, file).Split('/').Contains("obj");
        var pages = scan.Sees(Capability.RazorFiles)
            ? Items("Content", "RazorComponent", "RazorGenerate").Where(RazorFile.IsRazor)
            : [];
        var own = Items("Compile")
            .Where(file => Paths.HasExtension(file, ".cs"))
            .Concat(pages)
            .Where(file => !IsBuilt(file));
        return [.. own.Select(file => new Source(file, project))];
    }
}
