using System.Text.Json;
using System.Xml;
using System.Xml.Linq;
using StyleReliability.Input;
using StyleReliability.Input.Files;

namespace StyleReliability.Scanning.Sources;

/// <summary>
/// What binding needs of a project, read as plain XML with the files that it inherits. Conditions are taken as met.
/// </summary>
internal sealed class ProjectFile
{
    private static readonly string[] ImplicitUsings =
    [
        "System",
        "System.Collections.Generic",
        "System.IO",
        "System.Linq",
        "System.Net.Http",
        "System.Threading",
        "System.Threading.Tasks",
    ];

    private static readonly string[] WebImplicitUsings =
    [
        "System.Net.Http.Json",
        "Microsoft.AspNetCore.Builder",
        "Microsoft.AspNetCore.Hosting",
        "Microsoft.AspNetCore.Http",
        "Microsoft.AspNetCore.Routing",
        "Microsoft.Extensions.Configuration",
        "Microsoft.Extensions.DependencyInjection",
        "Microsoft.Extensions.Hosting",
        "Microsoft.Extensions.Logging",
    ];

    private readonly string? path;
    private readonly List<XElement> elements;

    public ProjectFile(string? path)
    {
        this.path = path;
        var inherited = path is null
            ? []
            : Paths
                .SelfAndAncestors(Path.GetDirectoryName(path)!)
                .Reverse()
                .Select(folder => Path.Combine(folder, "Directory.Build.props"))
                .Append(path);
        elements = [.. inherited.Where(File.Exists).SelectMany(ElementsOf)];
    }

    /// <summary>The file names of the projects that it references.</summary>
    public IEnumerable<string> References =>
        Named("ProjectReference")
            .SelectMany(item => Included(item).Split(';'))
            .Select(reference => reference.Replace('\\', '/').Trim());

    /// <summary>What a build would generate for its implicit and its listed usings.</summary>
    public string GlobalUsings()
    {
        var isImplicit =
            path is null
            || Named("ImplicitUsings").LastOrDefault()?.Value.Trim().ToLowerInvariant() is "enable" or "true";
        var isWeb = Named("Project")
            .Any(project => project.Attribute("Sdk")?.Value.EndsWith(".Web", StringComparison.Ordinal) == true);
        var implied = isImplicit ? ImplicitUsings.Concat(isWeb ? WebImplicitUsings : []) : [];
        var removed = Named("Using").Select(item => item.Attribute("Remove")?.Value);
        var listed = Named("Using").Where(item => Included(item) != "").Select(Directive);
        return string.Concat(
            implied.Except(removed).Concat(listed).Distinct().Select(name => $"global using {name};\n")
        );
    }

    /// <summary>The assemblies of its packages, if it has been restored.</summary>
    public List<string> PackageAssemblies()
    {
        var assets = Path.Combine(Path.GetDirectoryName(path) ?? "", "obj", "project.assets.json");
        try
        {
            return path is not null && File.Exists(assets)
                ? InputFile.ReadJson(assets, "a list of packages", AssembliesIn)
                : [];
        }
        catch (InputException)
        {
            // Their types are then counted by name, and the report says how many.
            return [];
        }
    }

    private static List<string> AssembliesIn(JsonElement assets)
    {
        var folders = assets.GetProperty("packageFolders").EnumerateObject().Select(folder => folder.Name).ToList();
        var packages = assets.GetProperty("targets").EnumerateObject().Last().Value.EnumerateObject();
        var files =
            from package in packages
            from assembly in package.Value.Find("compile")?.EnumerateObject().ToList() ?? []
            where Paths.HasExtension(assembly.Name, ".dll")
            from folder in folders
            select Path.Combine(folder, package.Name.ToLowerInvariant(), assembly.Name);
        return [.. files.Where(File.Exists)];
    }

    private static string Included(XElement item) => item.Attribute("Include")?.Value ?? "";

    private static string Directive(XElement item)
    {
        if (item.Attribute("Alias") is { } alias)
            return $"{alias.Value} = {Included(item)}";

        return string.Equals(item.Attribute("Static")?.Value, "true", StringComparison.OrdinalIgnoreCase)
            ? $"static {Included(item)}"
            : Included(item);
    }

    private static List<XElement> ElementsOf(string file)
    {
        try
        {
            using var reader = XmlReader.Create(new StringReader(FolderProjects.TextOf(file)));
            return [.. XDocument.Load(reader).Descendants()];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or XmlException)
        {
            return [];
        }
    }

    private IEnumerable<XElement> Named(string name) => elements.Where(element => element.Name.LocalName == name);
}
