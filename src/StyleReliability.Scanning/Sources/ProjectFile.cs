using System.Xml;
using System.Xml.Linq;
using StyleReliability.Input.Files;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Scanning.Sources;

/// <summary>
/// A project and the <c>Directory.Build.props</c> files above it, read as plain XML so that nothing in them runs. A
/// file that cannot be read says nothing, since a folder is scanned without its projects being buildable.
/// </summary>
internal sealed class ProjectFile
{
    private const string BuildProps = "Directory.Build.props";

    // Loading the XML reader slows a short scan, so settings are sought only in files that mention one of these.
    private static readonly string[] SettingMarks = ["StyleReliabilityPreset", "SR0", "SR1", "SR2", "SR3", "SR4"];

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

    // The project first, and then the files above it, nearest first.
    private readonly List<Layer> layers;
    private readonly string path;

    public ProjectFile(string path)
    {
        this.path = path;
        var inherited = Paths
            .SelfAndAncestors(Path.GetDirectoryName(path)!)
            .Select(folder => Path.Combine(folder, BuildProps))
            .Where(File.Exists);
        layers = [.. inherited.Prepend(path).Select(file => new Layer(file))];
    }

    /// <summary>Whether <see cref="PossibleElements"/> has those of every imported file too.</summary>
    public bool FollowsImports { get; init; }

    public bool IsWellFormed => layers[0].Elements("Project").Any();

    /// <summary>The source files outside its folder that it may compile.</summary>
    public IEnumerable<string> LinkedFiles =>
        PossibleElements("Compile")
            .Select(Included)
            .Where(file => Paths.HasExtension(file, ".cs"))
            .SelectMany(file => ProjectImports.FilesAt(file, Folder))
            .Where(file => !Paths.IsUnder(file, Folder));

    /// <summary>The name of its assembly, where its own file states one plainly.</summary>
    public string? AssemblyName =>
        layers[0]
            .Elements("AssemblyName")
            .Select(element => element.Value.Trim())
            .FirstOrDefault(name => name != "" && !name.Contains('$', StringComparison.Ordinal));

    /// <summary>The paths of the projects that it may reference, as written.</summary>
    public IEnumerable<string> References =>
        PossibleElements("ProjectReference")
            .SelectMany(item => Included(item).Split(';'))
            .Select(reference => reference.Replace('\\', '/').Trim());

    /// <summary>Whether only a package says that it holds tests.</summary>
    public bool IsTestByPackage => ReferencesTestFramework && !Declares("true");

    private string Folder => Path.GetDirectoryName(path)!;

    private ProjectImports Imports => field ??= new(path, layers.Skip(1).Reverse().Select(layer => layer.Path));

    private bool ReferencesTestFramework => layers[0].Text.Split('"').Any(IsTestFramework);

    /// <summary>An empty document for a text that is not XML.</summary>
    public static XDocument ParseXml(string text)
    {
        try
        {
            using var reader = XmlReader.Create(new StringReader(text));
            return XDocument.Load(reader);
        }
        catch (XmlException)
        {
            return new();
        }
    }

    public static bool IsTestFramework(string package) =>
        TestPackages.Contains(package, StringComparer.OrdinalIgnoreCase);

    public static string Included(XElement item) => item.Attribute("Include")?.Value ?? "";

    /// <summary>The properties that bear on a scan, as far as they hold without any condition.</summary>
    public Dictionary<string, string> CertainProperties()
    {
        var properties = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase)
        {
            ["IsTestProject"] = ReferencesTestFramework || Declares("true") ? "true" : "",
        };
        var imported = ImportedLayers();
        if (!imported.Exists(layer => SettingMarks.Any(mark => layer.Text.Contains(mark, StringComparison.Ordinal))))
            return properties;

        foreach (var property in imported.SelectMany(layer => layer.UnconditionalProperties))
        {
            var name = property.Name.LocalName;
            var earlier = properties.GetValueOrDefault(name);
            var value = property.Value.Replace($"$({name})", earlier, StringComparison.OrdinalIgnoreCase);
            properties[name] = Truncate(value, short.MaxValue);
        }

        return properties;
    }

    /// <summary>The elements of a name in the order of a build, with every condition and import taken as met.</summary>
    public List<XElement> PossibleElements(string name) =>
        FollowsImports
            ? Imports.Elements(name)
            : [.. Enumerable.Reverse(layers).SelectMany(layer => layer.Elements(name))];

    private bool Declares(string isTestProject) =>
        layers[0].Text.Contains($"<IsTestProject>{isTestProject}", StringComparison.OrdinalIgnoreCase);

    // A build imports the nearest file, and each further one only if the one before it asks.
    private List<Layer> ImportedLayers()
    {
        var count = Math.Min(2, layers.Count);
        while (count < layers.Count && layers[count - 1].Text.Contains(BuildProps, StringComparison.OrdinalIgnoreCase))
            count++;
        return [.. layers.Take(count).Reverse()];
    }

    private sealed class Layer(string path)
    {
        public string Path => path;

        public string Text => field ??= InputFile.ReadTextOrEmpty(path, Source.MaxBytes);

        public IEnumerable<XElement> UnconditionalProperties =>
            Document
                .Elements()
                .Elements()
                .Where(group => group.Name.LocalName == "PropertyGroup" && IsUnconditional(group))
                .Elements()
                .Where(IsUnconditional);

        private XDocument Document => field ??= ParseXml(Text);

        public IEnumerable<XElement> Elements(string name) =>
            Document.Descendants().Where(element => element.Name.LocalName == name);

        private static bool IsUnconditional(XElement element) => element.Attribute("Condition") is null;
    }
}
