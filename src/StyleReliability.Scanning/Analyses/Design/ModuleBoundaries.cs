namespace StyleReliability.Scanning.Analyses.Design;

/// <summary>Tells the folders of one feature from namespaces that are meant to stand apart.</summary>
internal static class ModuleBoundaries
{
    // With no project to say more, a company and a product may come before the name of a feature.
    private const int MaxRootDepth = 2;

    private static readonly string[] Layers =
    [
        "Domain",
        "Core",
        "Application",
        "Infrastructure",
        "Persistence",
        "Data",
        "Presentation",
        "Ui",
        "UI",
        "Web",
        "Api",
    ];

    // These sort the types of a feature by their kind.
    private static readonly string[] Kinds =
    [
        "Commands",
        "Queries",
        "Handlers",
        "Events",
        "Filters",
        "Validators",
        "Rules",
        "Requests",
        "Responses",
        "Dtos",
        "Mappers",
    ];

    /// <param name="types">One or more from each of the namespaces.</param>
    public static bool AreOneFeature(List<TypeDesign> types)
    {
        var names = types.Select(type => type.Namespace).Distinct().Select(name => name.Split('.')).ToList();
        var depth = names.Min(name => name.Zip(names[0]).TakeWhile(pair => pair.First == pair.Second).Count());
        var folders = names.Where(name => name.Length > depth).Select(name => name[depth]).Distinct().ToList();
        if (folders.Count(Layers.Contains) > 1)
            return false;

        var shared = string.Join('.', names[0][..depth]);
        var project = types[0].File.Source.Project;
        if (project.Path is not null && $"{shared}.".StartsWith($"{project.Name}.", StringComparison.Ordinal))
            return shared != project.Name;

        return depth > MaxRootDepth || (depth == MaxRootDepth && folders.Exists(Kinds.Contains));
    }
}
