using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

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

    /// <summary>Configuration files beyond those in the folders above each source.</summary>
    public IReadOnlyList<string> ConfigFiles { get; init; } = [];

    public CSharpParseOptions ParseOptions { get; } =
        new(
            property("LangVersion") is { Length: > 0 } text && LanguageVersionFacts.TryParse(text, out var version)
                ? version
                : LanguageVersion.Latest,
            DocumentationMode.None,
            preprocessorSymbols: symbols
        );

    public static string[] Split(string list) =>
        list.Split([';', ',', ' ', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
}

/// <summary>A file to measure.</summary>
internal sealed record Source(string FullPath, Project Project)
{
    /// <summary>The bytes, where they come from history and not from the disk.</summary>
    public byte[]? Content { get; init; }
}
