using System.Xml.Linq;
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
    public static string Generate(ProjectFile? project)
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
        return string.Concat(
            implied.Except(removed).Concat(listed).Distinct().Select(name => $"global using {name};\n")
        );
    }

    private static string Directive(XElement item)
    {
        if (item.Attribute("Alias") is { } alias)
            return $"{alias.Value} = {ProjectFile.Included(item)}";

        return string.Equals(item.Attribute("Static")?.Value, "true", StringComparison.OrdinalIgnoreCase)
            ? $"static {ProjectFile.Included(item)}"
            : ProjectFile.Included(item);
    }
}
