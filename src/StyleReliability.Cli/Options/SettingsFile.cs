using System.Text.Json;
using StyleReliability.Input;
using StyleReliability.Input.Files;
using StyleReliability.Scanning.Setup;

namespace StyleReliability.Cli.Options;

/// <summary>A repository's <c>stylerel.json</c>: values for the options that a command line leaves out.</summary>
internal sealed class SettingsFile
{
    private static readonly string[] ScanKeys =
    [
        "$schema",
        "paths",
        "minRating",
        "minScore",
        "minModularity",
        "minStructure",
        "minReadability",
        "failOn",
        "baseline",
        "tolerance",
        "failOnTouched",
        "profile",
        "exclude",
        "excludeTests",
        "largeClasses",
        "duplicates",
        "design",
        "maxDuplication",
        "maxCycles",
        "coverage",
        "minCoverage",
        "minBranchCoverage",
        "define",
    ];

    private static readonly string[] LogKeys =
    [
        "dateColumn",
        "countColumn",
        "versionColumn",
        "columns",
        "values",
        "where",
        "allRows",
        "dateOrder",
        "decimalMark",
        "encoding",
        "sheet",
    ];

    private readonly JsonElement root;

    private SettingsFile(string folder, string name, JsonElement root)
    {
        Folder = folder;
        Name = name;
        this.root = root;
    }

    public static IReadOnlyList<string> Keys => [.. ScanKeys, .. LogKeys];

    public string Folder { get; }

    /// <summary>The path from the current folder.</summary>
    public string Name { get; }

    /// <summary>The nearest file at or above a path, within its repository.</summary>
    public static SettingsFile? Near(string path)
    {
        var start = Paths.FolderOf(Paths.Full(path));
        var top = Paths.FindRepositoryRoot(start);
        return Paths
            .SelfAndAncestors(start)
            .TakeWhile(folder => top is null || Paths.IsUnder(folder, top))
            .Select(ReadFrom)
            .FirstOrDefault(file => file is not null);
    }

    /// <summary>The file in this very folder, or else the one that <c>init</c> will write there.</summary>
    public static SettingsFile ReadOrDefault(string folder) =>
        ReadFrom(folder) ?? new(folder, InitRun.SettingsName, JsonElement.Parse(InitRun.DefaultSettings));

    public OptionValue? Value(string key) => Texts(key) is [var first, ..] ? new(key, first, Name) : null;

    public bool IsOn(string key) => Value(key)?.Choice("true", "false") == "true";

    /// <summary>A single value is a list of one.</summary>
    public string[] Texts(string key) =>
        key switch
        {
            "exclude" => Array.ConvertAll(TextsOf(root.Find(key)), Backslashes.Restore),
            "where" or "values" => Array.ConvertAll(TextsOf(root.Find(key)), RestoreValue),
            _ => TextsOf(root.Find(key)),
        };

    /// <summary>
    /// Each value of an object such as <c>{ "bug": ["Incident", "Problem"] }</c>, after its key and "=".
    /// </summary>
    public IEnumerable<OptionValue> Pairs(string key)
    {
        if (root.Find(key) is not { ValueKind: JsonValueKind.Object } map)
            return Texts(key).Select(text => new OptionValue(key, text, Name));
        return map.EnumerateObject()
            .SelectMany(pair => TextsOf(pair.Value), (pair, text) => $"{pair.Name}={text}")
            .Select(text => new OptionValue(key, key == "values" ? RestoreValue(text) : text, Name));
    }

    /// <summary>Paths in the file start at its own folder. These start at the current one.</summary>
    public string[] PathsOf(string key) =>
        Array.ConvertAll(Texts(key), path =>
            Path.GetRelativePath(".", Path.Combine(Folder, Backslashes.ToSlashes(path)))
        );

    private static SettingsFile? ReadFrom(string folder)
    {
        var path = Path.Combine(folder, InitRun.SettingsName);
        if (!File.Exists(path))
            return null;

        var name = Path.GetRelativePath(".", path);
        var file = new SettingsFile(folder, name, ReadObject(name));
        file.Allow(Keys);
        return file;
    }

    private static JsonElement ReadObject(string name)
    {
        var text = InputFile.ReadText(name, InputFile.MaxJsonBytes);
        try
        {
            return InputFile.ParseJson(text, name, "a file of gate settings", AsObject);
        }
        catch (InputException error) when (Backslashes.HasSingle(text, error.Line))
        {
            throw new InputException($"the JSON is broken here; {Backslashes.Advice}", name, error.Line);
        }
    }

    // A cell may hold a path, as in "Area Path=Shop\backend". The name of a column may really have a line break.
    private static string RestoreValue(string pair) =>
        pair.Split('=', 2) is [var name, var value] ? $"{name}={Backslashes.Restore(value)}" : pair;

    private static JsonElement AsObject(JsonElement value) =>
        value.ValueKind == JsonValueKind.Object ? value.Clone() : throw new InvalidOperationException();

    private static string[] TextsOf(JsonElement? value) =>
        value switch
        {
            null => [],
            { ValueKind: JsonValueKind.Array } list => [.. list.EnumerateArray().Select(item => item.ToString())],
            { } single => [single.ToString()],
        };

    private void Allow(IReadOnlyList<string> keys)
    {
        foreach (var property in root.EnumerateObject())
        {
            if (property.Value.ValueKind == JsonValueKind.Null || keys.Contains(property.Name))
                continue;
            throw new InputException(InputException.Unknown(property.Name, "a setting", keys), Name);
        }
    }
}
