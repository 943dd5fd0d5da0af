using System.Text.Json;
using StyleReliability.Cli.Files;

namespace StyleReliability.Cli.Gates;

/// <summary>The <c>stylerel.json</c> of a repository: values for the options that a scan's command line leaves out.</summary>
internal sealed record GateSettings(string Folder, Dictionary<string, string[]> Options)
{
    public const string FileName = "stylerel.json";
    public const string PathsKey = "paths";

    private static readonly Dictionary<string, string> OptionOfKey = new()
    {
        [PathsKey] = PathsKey,
        ["minScore"] = "--min-score",
        ["minModularity"] = "--min-modularity",
        ["minStructure"] = "--min-structure",
        ["minReadability"] = "--min-readability",
        ["failOn"] = "--fail-on",
        ["baseline"] = "--baseline",
        ["profile"] = "--profile",
        ["exclude"] = "--exclude",
        ["define"] = "--define",
    };

    /// <summary>The nearest file at or above a path, within its repository.</summary>
    public static GateSettings? Near(string path)
    {
        var start = Paths.FolderOf(Paths.Full(path));
        var top = Paths.RepositoryOf(start);
        var folder = Paths
            .Upward(start)
            .TakeWhile(at => top is null || Paths.IsUnder(at, top))
            .FirstOrDefault(at => File.Exists(Path.Combine(at, FileName)));
        return folder is null ? null : Read(folder, Path.GetRelativePath(".", Path.Combine(folder, FileName)));
    }

    private static GateSettings Read(string folder, string file) =>
        InputFile.ReadJson(file, "a file of gate settings", root =>
        {
            var options = new Dictionary<string, string[]>();
            foreach (
                var property in root.EnumerateObject().Where(property => property.Value.ValueKind != JsonValueKind.Null)
            )
            {
                var option = OptionOfKey.GetValueOrDefault(property.Name)
                    ?? throw new InputException(
                        InputException.Unknown(property.Name, "a setting", OptionOfKey.Keys),
                        file
                    );
                JsonElement[] values =
                    property.Value.ValueKind == JsonValueKind.Array
                        ? [.. property.Value.EnumerateArray()]
                        : [property.Value];
                var isPath = property.Name is PathsKey or "baseline";
                options[option] = Array.ConvertAll(values, value =>
                    isPath ? Path.GetRelativePath(".", Path.Combine(folder, value.ToString())) : value.ToString()
                );
            }

            return new GateSettings(folder, options);
        });
}
