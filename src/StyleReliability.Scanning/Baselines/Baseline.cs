using System.Text.Json;
using System.Text.Json.Serialization;
using StyleReliability.Input;
using StyleReliability.Input.Files;
using StyleReliability.Metrics.Catalog;
using StyleReliability.Metrics.Configuration;
using StyleReliability.Scanning.Measuring;

namespace StyleReliability.Scanning.Baselines;

/// <summary>An accepted finding. It has no line number, so it survives moved and reformatted code.</summary>
/// <param name="File">From the repository's root.</param>
/// <param name="Owner">The procedure or type.</param>
/// <param name="Hash">Of the offending code without its white space.</param>
internal sealed record BaselineEntry(string File, string Owner, string Rule, string Hash, decimal Points)
{
    [JsonIgnore]
    public bool IsAboutDeclaration => RuleCatalog.Find(Rule)?.IsAboutDeclaration == true;

    public static BaselineEntry FromFinding(FileFinding item, string top) =>
        new(
            Paths.Relative(top, item.File.FullPath),
            item.File.OwnerOf(item.Finding),
            item.Finding.Rule,
            $"{item.Finding.Fingerprint:x16}",
            item.Finding.Points
        );
}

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
    public static Baseline FromScan(Scan scan)
    {
        var top = scan.RepositoryRoot;
        return new(Edition.Current, [.. scan.Findings.Select(item => BaselineEntry.FromFinding(item, top))]);
    }

    public void Write(string path) => AtomicFile.Write(path, stream => AtomicFile.WriteLines(stream, Lines()));

    public string[] Lines()
    {
        var json = new Json(BaselineContract.Default);
        var lines = Entries.Select(entry => "    " + json.Compact(entry)).Order(StringComparer.Ordinal);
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
        return new(Text("file"), Text("owner"), Text("rule"), Text("hash"), entry.GetProperty("points").GetDecimal());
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

[JsonSourceGenerationOptions(GenerationMode = JsonSourceGenerationMode.Metadata)]
[JsonSerializable(typeof(BaselineEntry))]
internal sealed partial class BaselineContract : JsonSerializerContext;
