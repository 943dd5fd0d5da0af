using System.Text.Json;
using StyleReliability.Input;
using StyleReliability.Input.Files;

namespace StyleReliability.Scanning.Analyses.Design;

/// <summary>Reads what a restore left beside a project.</summary>
internal static class RestoredPackages
{
    /// <summary>The assemblies of its packages, if it has been restored.</summary>
    public static List<string> Assemblies(string project)
    {
        var assets = Path.Combine(Path.GetDirectoryName(project)!, "obj", "project.assets.json");
        try
        {
            return File.Exists(assets) ? InputFile.ReadJson(assets, "a list of packages", AssembliesIn) : [];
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
}
