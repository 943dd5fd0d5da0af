using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using StyleReliability.Input.Files;

namespace StyleReliability.Scanning.Sources;

/// <summary>What a project says about how its files are read and judged.</summary>
/// <param name="path">The project file; <see langword="null"/> for files that are in no project.</param>
/// <param name="symbols">The preprocessor symbols.</param>
/// <param name="property">The value of an MSBuild property, or an empty string.</param>
internal sealed class Project(string? path, IEnumerable<string> symbols, Func<string, string> property)
{
    public string? Path => path;

    public string Name { get; } = path is null ? "(no project)" : System.IO.Path.GetFileNameWithoutExtension(path);

    public string AssemblyName { get; } = property("AssemblyName");

    public string Preset { get; } = property("StyleReliabilityPreset");

    public HashSet<string> NoWarn { get; } = new(Split(property("NoWarn")), StringComparer.OrdinalIgnoreCase);

    /// <summary>What its rule set and its switches for warnings say, where the project was evaluated.</summary>
    public CompilationOptions? Warnings { get; init; }

    /// <summary>Where its assemblies are built, if it says.</summary>
    public string OutputFolder { get; } = property("BaseOutputPath");

    /// <summary>Whether it references a test framework, or is named as test projects are.</summary>
    public bool IsTestProject { get; private set; } =
        property("IsTestProject").Equals("true", StringComparison.OrdinalIgnoreCase)
        || (path is not null && NamesTests(System.IO.Path.GetFileNameWithoutExtension(path)));

    /// <summary>Whether it references a test framework, and does not itself say that it is a test project.</summary>
    public bool IsTestByPackage { get; init; }

    /// <summary>Set where MSBuild evaluated it.</summary>
    public EvaluatedItems? Evaluated { get; init; }

    /// <summary>Configuration files beyond those in the folders above each source.</summary>
    public IReadOnlyList<string> ConfigFiles { get; init; } = [];

    /// <summary>The lines that start with "#:" belong to programs of one file, and are no errors.</summary>
    public CSharpParseOptions ParseOptions { get; } =
        new CSharpParseOptions(
            property("LangVersion") is { Length: > 0 } text && LanguageVersionFacts.TryParse(text, out var version)
                ? version
                : LanguageVersion.Latest,
            DocumentationMode.None,
            preprocessorSymbols: symbols
        ).WithFeatures([new("FileBasedProgram", "true")]);

    /// <summary>Such as "tests", "Shop.Tests", "Shop.Test.Common" or "IntegrationTests".</summary>
    public static bool NamesTests(string name) =>
        name.Split('.', '-', '_')
            .Any(word =>
                word.ToLowerInvariant() is "test" or "tests" or "specs" or "unittests" or "unittest"
                || word.EndsWith("Tests", StringComparison.Ordinal)
            );

    public static bool IsProjectFile(string file) => Paths.HasExtension(file, ".csproj");

    public static string[] Split(string list) =>
        list.Split([';', ',', ' ', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);

    /// <summary>The same project, as one whose files are not test code for being in it.</summary>
    public Project AsProduct()
    {
        var product = (Project)MemberwiseClone();
        product.IsTestProject = false;
        return product;
    }
}
