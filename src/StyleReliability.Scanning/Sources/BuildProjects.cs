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
using Evaluated = Microsoft.Build.Evaluation.Project;

namespace StyleReliability.Scanning.Sources;

/// <summary>
/// Asks MSBuild for the files and settings of a project or solution. It evaluates them, and builds nothing.
/// </summary>
internal static class BuildProjects
{
    private static readonly Lock Registration = new();

    /// <summary>A file of several target frameworks is read as the newest one that has it does.</summary>
    public static List<Source> Load(string path, IReadOnlyList<string> symbols, Action<string, string> skip)
    {
        lock (Registration)
        {
            if (!MSBuildLocator.IsRegistered)
                Register();
            return Evaluate(path, symbols, skip);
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
    private static List<Source> Evaluate(string path, IReadOnlyList<string> symbols, Action<string, string> skip)
    {
        var isProject = Paths.HasExtension(path, ".csproj");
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
                foreach (var framework in Frameworks(file, options))
                    sources.AddRange(SourcesOf(framework, symbols));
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

    private static List<Evaluated> Frameworks(string file, ProjectOptions options)
    {
        Evaluated With(string? framework)
        {
            options.GlobalProperties = framework is null
                ? []
                : new Dictionary<string, string> { ["TargetFramework"] = framework };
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

    private static List<Source> SourcesOf(Evaluated evaluated, IReadOnlyList<string> symbols)
    {
        IEnumerable<string> Items(string type) =>
            evaluated.GetItems(type).Select(item => item.GetMetadataValue("FullPath"));
        var project = new Project(
            evaluated.FullPath,
            [.. FrameworkSymbols.Of(evaluated), .. symbols],
            evaluated.GetPropertyValue
        )
        {
            ConfigFiles = [.. Items("GlobalAnalyzerConfigFiles").Concat(Items("EditorConfigFiles")).Where(File.Exists)],
        };
        var own = Items("Compile")
            .Where(file =>
                Paths.HasExtension(file, ".cs")
                && !Paths.Relative(evaluated.DirectoryPath, file).Split('/').Contains("obj")
            );
        return [.. own.Select(file => new Source(file, project))];
    }
}
