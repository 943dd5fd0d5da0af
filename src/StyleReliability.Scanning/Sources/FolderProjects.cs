namespace StyleReliability.Scanning.Sources;

/// <summary>Gives each file of a folder the nearest project above it, without running MSBuild.</summary>
internal sealed class FolderProjects(IReadOnlyList<string> symbols)
{
    private readonly Dictionary<string, Project> byFolder = [];

    public Project FindFor(string file) => InFolder(Path.GetDirectoryName(file)!);

    private static string? ProjectIn(string folder) =>
        Directory.Exists(folder)
            ? Directory
                .EnumerateFiles(folder, "*.csproj", new EnumerationOptions())
                .Order(StringComparer.Ordinal)
                .FirstOrDefault()
            : null;

    private Project InFolder(string folder)
    {
        if (byFolder.TryGetValue(folder, out var known))
            return known;
        var file = ProjectIn(folder);
        var above = Path.GetDirectoryName(folder);
        if (file is null && above is not null && !Path.Exists(Path.Combine(folder, ".git")))
            return byFolder[folder] = InFolder(above);
        var project = file is null ? null : new ProjectFile(file);
        var properties = project?.CertainProperties() ?? [];
        return byFolder[folder] = new(file, symbols, name =>
            name is not ("LangVersion" or "BaseOutputPath") ? properties.GetValueOrDefault(name, "") : ""
        )
        {
            IsTestByPackage = project?.IsTestByPackage == true,
        };
    }
}
