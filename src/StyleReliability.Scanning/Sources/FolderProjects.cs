using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using StyleReliability.Input.Files;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Scanning.Sources;

/// <summary>
/// Gives each file of a folder the nearest project above it. Project files are read as plain XML, so nothing in them
/// runs.
/// </summary>
internal sealed class FolderProjects(IReadOnlyList<string> symbols)
{
    private const string BuildProps = "Directory.Build.props";

    // The XML reader is loaded only for files that may say something to us.
    private static readonly string[] Marks = ["StyleReliabilityPreset", "SR0", "SR1", "SR2", "SR3", "SR4"];

    private static readonly string[] TestPackages =
    [
        "Microsoft.NET.Test.Sdk",
        "xunit",
        "xunit.v3",
        "NUnit",
        "MSTest",
        "MSTest.TestFramework",
        "TUnit",
    ];

    private readonly Dictionary<string, Project> byFolder = [];

    /// <summary>The name of a project's assembly, where its file states one plainly.</summary>
    public static string? AssemblyNameOf(string project) =>
        Regex.Match(TextOf(project), @"<AssemblyName>\s*([^<$]+?)\s*</AssemblyName>") is { Success: true } match
            ? match.Groups[1].Value
            : null;

    public static bool NamesTestFramework(string package) =>
        TestPackages.Contains(package, StringComparer.OrdinalIgnoreCase);

    public Project FindFor(string file) => InFolder(Path.GetDirectoryName(file)!);

    private static string? ProjectIn(string folder) =>
        Directory.Exists(folder)
            ? Directory
                .EnumerateFiles(folder, "*.csproj", new EnumerationOptions())
                .Order(StringComparer.Ordinal)
                .FirstOrDefault()
            : null;

    public static string TextOf(string file) =>
        new FileInfo(file).Length is > 0 and < Source.MaxBytes ? File.ReadAllText(file) : "";

    // The nearest Directory.Build.props, after those above it if it imports them.
    private static List<string> Layers(string project)
    {
        var layers = new List<string> { TextOf(project) };
        foreach (
            var props in Paths
                .SelfAndAncestors(Path.GetDirectoryName(project)!)
                .Select(folder => Path.Combine(folder, BuildProps))
                .Where(File.Exists)
        )
        {
            layers.Insert(0, TextOf(props));
            if (!layers[0].Contains(BuildProps, StringComparison.OrdinalIgnoreCase))
                break;
        }

        return layers;
    }

    private static Dictionary<string, string> Properties(string project)
    {
        var properties = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        try
        {
            var layers = Layers(project);
            var references =
                layers[^1].Split('"').Any(NamesTestFramework)
                || layers[^1].Contains("<IsTestProject>true", StringComparison.OrdinalIgnoreCase);
            properties["IsTestProject"] = references ? "true" : "";
            if (!layers.Exists(text => Array.Exists(Marks, mark => text.Contains(mark, StringComparison.Ordinal))))
                return properties;
            foreach (var text in layers)
                ReadUnconditional(text, properties);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or XmlException)
        {
            // A folder is scanned without its projects being buildable.
        }

        return properties;
    }

    private static void ReadUnconditional(string text, Dictionary<string, string> properties)
    {
        using var reader = XmlReader.Create(new StringReader(text));
        var groups = XDocument
            .Load(reader)
            .Root!.Elements()
            .Where(group => group.Name.LocalName == "PropertyGroup" && group.Attribute("Condition") is null);
        foreach (var property in groups.Elements().Where(property => property.Attribute("Condition") is null))
        {
            var name = property.Name.LocalName;
            properties[name] = Truncate(
                property.Value.Replace(
                    $"$({name})",
                    properties.GetValueOrDefault(name),
                    StringComparison.OrdinalIgnoreCase
                ),
                short.MaxValue
            );
        }
    }

    private Project InFolder(string folder)
    {
        if (byFolder.TryGetValue(folder, out var known))
            return known;
        var file = ProjectIn(folder);
        var above = Path.GetDirectoryName(folder);
        if (file is null && above is not null && !Path.Exists(Path.Combine(folder, ".git")))
            return byFolder[folder] = InFolder(above);
        var properties = file is null ? [] : Properties(file);
        return byFolder[folder] = new(file, symbols, name =>
            name is not ("LangVersion" or "BaseOutputPath") ? properties.GetValueOrDefault(name, "") : ""
        );
    }
}
