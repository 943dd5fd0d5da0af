using System.Text.RegularExpressions;
using System.Xml.Linq;
using StyleReliability.Input.Files;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Scanning.Sources;

/// <summary>
/// A project's elements with those of all the files that it imports, in the order of a build. Plain properties are
/// expanded, conditions are taken as met, and nothing runs.
/// </summary>
internal sealed partial class ProjectImports
{
    private const int MaxFiles = 200;

    private readonly Dictionary<string, string> properties = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> visited = [];
    private readonly List<(XElement Element, string File)> elements = [];

    /// <param name="inherited">The <c>Directory.Build.props</c> files above it, the farthest first.</param>
    public ProjectImports(string project, IEnumerable<string> inherited)
    {
        var folder = Path.GetDirectoryName(project)!;
        var name = Path.GetFileNameWithoutExtension(project);
        properties["MSBuildProjectDirectory"] = folder;
        properties["MSBuildProjectName"] = name;
        properties["RootNamespace"] = name;
        properties["AssemblyName"] = name;

        var packages = Above(folder, "Directory.Packages.props");
        var targets = Above(folder, "Directory.Build.targets");
        foreach (var file in inherited.Concat(packages).Append(project).Concat(targets))
            Read(file);
    }

    /// <summary>An item that includes a list comes once for each of its entries.</summary>
    public List<XElement> Elements(string name) =>
        [
            .. elements
                .Where(one => one.Element.Name.LocalName == name)
                .SelectMany(one => Entries(one.Element, one.File)),
        ];

    /// <summary>The files that a path means, whose name may have wildcards.</summary>
    public static IEnumerable<string> FilesAt(string path, string start)
    {
        var full = Path.GetFullPath(path.Replace('\\', '/').Trim(), start);
        var folder = Path.GetDirectoryName(full);
        return Directory.Exists(folder) && Path.GetFileName(full) is [_, ..] name
            ? Directory.EnumerateFiles(folder, name, new EnumerationOptions()).Order(StringComparer.Ordinal)
            : [];
    }

    [GeneratedRegex(@"\$\((\w+)\)")]
    private static partial Regex PropertyUse();

    // As in $([MSBuild]::GetPathOfFileAbove('Common.props', '..')), and its like for a folder.
    [GeneratedRegex(@"OfFileAbove\(.*?([\w.-]+\.(?:props|targets))")]
    private static partial Regex FileAbove();

    // As in $([MSBuild]::GetDirectoryNameOfFileAbove('..', 'Shop.sln')), which finds a folder by a file in it.
    [GeneratedRegex(
        """\$\(\[MSBuild\]::GetDirectoryNameOfFileAbove\(\s*['"`]?(?<start>.*?)['"`]?\s*,\s*['"`]?(?<name>[\w.-]+)['"`]?\s*\)\)""",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex FolderAbove();

    private static string FindFolder(Match search, string file)
    {
        var start = Path.GetFullPath(search.Groups["start"].Value.Replace('\\', '/'), Path.GetDirectoryName(file)!);
        return Paths
            .SelfAndAncestors(Path.TrimEndingDirectorySeparator(start))
            .FirstOrDefault(above => File.Exists(Path.Combine(above, search.Groups["name"].Value)), search.Value);
    }

    private IEnumerable<string> Above(string folder, string name) =>
        Paths
            .SelfAndAncestors(folder)
            .Select(above => Path.Combine(above, name))
            .Where(file => File.Exists(file) && !visited.Contains(file))
            .Take(1);

    private void Read(string file)
    {
        if (visited.Count >= MaxFiles || !visited.Add(file))
            return;

        foreach (var element in ProjectFile.ParseXml(InputFile.ReadTextOrEmpty(file, Source.MaxBytes)).Descendants())
        {
            elements.Add((element, file));
            if (element.Parent?.Name.LocalName == "PropertyGroup")
                Define(element, file);
            else if (element.Name.LocalName == "Import")
                Import(element.Attribute("Project")?.Value ?? "", file);
        }
    }

    private void Define(XElement property, string file) =>
        properties[property.Name.LocalName] = Expand(property.Value.Trim(), file);

    private void Import(string written, string file)
    {
        var folder = Path.GetDirectoryName(file)!;
        var path = Expand(written, file);
        var imported = FileAbove().Match(path) is { Success: true } search
            ? Above(folder, search.Groups[1].Value)
            : path.Split(';', StringSplitOptions.RemoveEmptyEntries).SelectMany(one => FilesAt(one, folder));
        foreach (var other in imported)
            Read(other);
    }

    // A property that is not known stays as it is written.
    private string Expand(string text, string file)
    {
        properties["MSBuildThisFileDirectory"] = Path.GetDirectoryName(file) + "/";
        properties["MSBuildThisFile"] = Path.GetFileName(file);
        var expanded = PropertyUse().Replace(text, use => properties.GetValueOrDefault(use.Groups[1].Value, use.Value));
        return FolderAbove().Replace(Truncate(expanded, short.MaxValue), search => FindFolder(search, file));
    }

    private IEnumerable<XElement> Entries(XElement element, string file)
    {
        if (element.Attribute("Include") is not { } include)
            return [element];

        XElement Including(string entry)
        {
            var copy = new XElement(element);
            copy.SetAttributeValue("Include", entry);
            return copy;
        }

        return Expand(include.Value, file).Split(';', StringSplitOptions.TrimEntries).Select(Including);
    }
}
