using System.Xml.Linq;
using StyleReliability.Input.Files;
using StyleReliability.Scanning.Sources;

namespace StyleReliability.Scanning.Analyses.Design;

/// <summary>What a build would generate for a project's implicit and listed usings.</summary>
internal static class GlobalUsings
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

    /// <param name="project">None for loose files, which get the usual ones.</param>
    /// <param name="evaluated">What MSBuild says of it, which replaces a reading of its XML.</param>
    public static string Generate(ProjectFile? project, EvaluatedItems? evaluated)
    {
        var items = evaluated?.Usings.Select(item => item.Directive) ?? Declared(project);
        var linked = project is { FollowsImports: true } ? project.LinkedFiles.SelectMany(WrittenIn) : [];
        return string.Concat(items.Distinct().Select(name => $"global using {name};\n").Concat(linked));
    }

    // A file that several projects share is scanned with only one of them.
    private static IEnumerable<string> WrittenIn(string file) =>
        InputFile
            .ReadTextOrEmpty(file, Source.MaxBytes)
            .Split('\n', StringSplitOptions.TrimEntries)
            .Where(line => line.StartsWith("global using ", StringComparison.Ordinal) && line.Contains(';'))
            .Select(line => line + "\n");

    private static IEnumerable<string> Declared(ProjectFile? project)
    {
        List<XElement> Named(string name) => project?.PossibleElements(name) ?? [];
        var isImplicit =
            project is null
            || Named("ImplicitUsings").LastOrDefault()?.Value.Trim().ToLowerInvariant() is "enable" or "true";
        var isWeb = Named("Project")
            .Any(root => root.Attribute("Sdk")?.Value.EndsWith(".Web", StringComparison.Ordinal) == true);
        var implied = isImplicit ? ImplicitUsings.Concat(isWeb ? WebImplicitUsings : []) : [];
        var removed = Named("Using").Select(item => item.Attribute("Remove")?.Value);
        var listed = Named("Using").Where(item => ProjectFile.Included(item) != "").Select(Directive);
        return implied.Except(removed).OfType<string>().Concat(listed);
    }

    private static string Directive(XElement item)
    {
        string Metadata(string name) =>
            item.Attribute(name)?.Value ?? item.Element(item.Name.Namespace + name)?.Value ?? "";
        return new UsingItem(ProjectFile.Included(item), Metadata("Alias"), Metadata("Static")).Directive;
    }
}
