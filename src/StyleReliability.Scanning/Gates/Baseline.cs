using StyleReliability.Input;
using StyleReliability.Input.Files;
using StyleReliability.Metrics.Rules;
using StyleReliability.Scanning.Sources;

namespace StyleReliability.Scanning.Gates;

/// <summary>An accepted finding. It has no line number, so it survives moved and reformatted code.</summary>
/// <param name="File">From the repository's root.</param>
/// <param name="Owner">The procedure or type.</param>
/// <param name="Hash">Of the offending code without its white space.</param>
internal sealed record BaselineEntry(string File, string Owner, string Rule, string Hash, decimal Points)
{
    public bool JudgesDeclaration => RuleBook.Find(Rule)?.JudgesDeclaration == true;

    public static BaselineEntry Of(Located found, string top) =>
        new(
            Paths.Relative(top, found.File.FullPath),
            found.File.OwnerOf(found.Finding),
            found.Finding.Rule,
            $"{found.Finding.Fingerprint:x16}",
            found.Finding.Points
        );
}

/// <summary>The file of accepted findings: JSON with one sorted entry on each line, so that it merges well.</summary>
internal static class Baseline
{
    private const int Version = 1;

    public static List<BaselineEntry> Read(string path) => InputFile.ReadJson(path, "a baseline", root =>
        {
            var version = root.GetProperty("baselineVersion").GetInt32();
            if (version > Version)
                throw new InputException(
                    $"this baseline has version {version}, from a later stylerel; update the tool",
                    path
                );
            return root.GetProperty("findings")
                .EnumerateArray()
                .Select(entry =>
                {
                    string Text(string name) => entry.GetProperty(name).GetString() ?? "";
                    return new BaselineEntry(
                        Text("file"),
                        Text("owner"),
                        Text("rule"),
                        Text("hash"),
                        entry.GetProperty("points").GetDecimal()
                    );
                })
                .ToList();
        });

    public static void Write(string path, IEnumerable<BaselineEntry> entries)
    {
        var lines = entries
            .Select(entry => new Map
            {
                ["file"] = entry.File,
                ["owner"] = entry.Owner,
                ["rule"] = entry.Rule,
                ["hash"] = entry.Hash,
                ["points"] = entry.Points,
            })
            .Select(entry => "    " + Json.Compact(entry))
            .Order(StringComparer.Ordinal);
        string[] start = ["{", "  \"schemaVersion\": 1,", $"  \"baselineVersion\": {Version},", "  \"findings\": ["];
        WholeFile.Write(path, stream =>
            WholeFile.WriteLines(stream, [.. start, string.Join(",\n", lines), "  ]", "}"])
        );
    }
}
