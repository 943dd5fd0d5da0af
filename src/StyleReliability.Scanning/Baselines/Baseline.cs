using System.Text.Json;
using System.Text.Json.Serialization;
using StyleReliability.Input;
using StyleReliability.Input.Files;
using StyleReliability.Metrics.Baselines;
using StyleReliability.Metrics.Configuration;
using StyleReliability.Scanning.Measuring;

namespace StyleReliability.Scanning.Baselines;

/// <summary>The file of accepted findings: JSON with one sorted entry on each line, so that it merges well.</summary>
/// <param name="Edition">That of the rules which wrote it.</param>
internal sealed record Baseline(Edition Edition, List<BaselineEntry> Entries)
{
    private const int Version = 1;

    public static Baseline Read(string path) => InputFile.ReadJson(path, "a baseline", root =>
        {
            var version = root.GetProperty("baselineVersion").GetInt32();
            if (version > Version)
                throw new InputException(
                    $"this baseline has version {version}, from a later stylerel; update the tool",
                    path
                );
            var entries = root.GetProperty("findings").EnumerateArray().Select(EntryOf);
            return new Baseline(ReadEdition(root, path), [.. entries]);
        });

    /// <summary>One that accepts all of a scan's findings.</summary>
    public static Baseline FromScan(Scan scan) =>
        new(
            Edition.Current,
            [.. scan.RepositoryFiles().SelectMany(file => file.Findings).Select(one => one.ToEntry())]
        );

    public void Write(string path) => AtomicFile.Write(path, stream => AtomicFile.WriteLines(stream, Lines()));

    public string[] Lines()
    {
        var json = new Json(BaselineContract.Default);
        var lines = Entries
            .Select(entry => "    " + json.Compact(StoredEntry.From(entry)))
            .Order(StringComparer.Ordinal);
        string[] start =
        [
            "{",
            "  \"schemaVersion\": 1,",
            $"  \"baselineVersion\": {Version},",
            $"  \"rulesEdition\": {Edition.Number},",
            "  \"findings\": [",
        ];
        return [.. start, string.Join(",\n", lines), "  ]", "}"];
    }

    private static BaselineEntry EntryOf(JsonElement entry)
    {
        string Text(string name) => entry.GetProperty(name).GetString() ?? "";
        return new(Text("file"), Text("owner"), Text("rule"), Text("hash"), entry.GetProperty("points").GetDecimal())
        {
            Shape = entry.Find("shape")?.GetString(),
            Sketch = entry.Find("sketch")?.GetString(),
        };
    }

    private static Edition ReadEdition(JsonElement root, string path)
    {
        // The first edition wrote no number.
        if (root.Find("rulesEdition") is not { } written)
            return Edition.First;
        if (written.ValueKind != JsonValueKind.Number || !written.TryGetInt32(out var number))
            throw new InputException("'rulesEdition' is not a whole number; write the baseline again", path);

        var advice = number > Edition.Current.Number ? "update the tool" : "write the baseline again";
        return Edition.Find(number)
            ?? throw new InputException(
                $"this baseline is from edition {number} of the rules, "
                    + $"and this stylerel knows {Edition.First.Number} to {Edition.Current.Number}; {advice}",
                path
            );
    }
}

/// <summary>An entry as a line of the file, which leaves out what it does not have.</summary>
internal sealed record StoredEntry(
    string File,
    string Owner,
    string Rule,
    string Hash,
    decimal Points,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] string? Shape,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] string? Sketch
)
{
    public static StoredEntry From(BaselineEntry entry) =>
        new(entry.File, entry.Owner, entry.Rule, entry.Hash, entry.Points, entry.Shape, entry.Sketch);
}

[JsonSourceGenerationOptions(GenerationMode = JsonSourceGenerationMode.Metadata)]
[JsonSerializable(typeof(StoredEntry))]
internal sealed partial class BaselineContract : JsonSerializerContext;
