using System.Collections.Concurrent;
using System.Globalization;
using System.Runtime.CompilerServices;
using StyleReliability.Metrics.Baselines;
using StyleReliability.Metrics.Catalog;

namespace StyleReliability.Analyzers;

/// <summary>The gate's baseline, as the compiler hands it over. A project needs few of its entries, so each is read on request.</summary>
internal sealed class StoredBaseline(Edition edition, List<IndexedObject> entries)
{
    private const string Version = "1";

    // An editor starts a new analysis for each edit, with the same text of the baseline.
    private static readonly ConditionalWeakTable<SourceText, StoredBaseline> ByText = new();

    private readonly ILookup<string, IndexedObject> byFile = entries.ToLookup(entry => entry.Key);
    private readonly Lazy<ILookup<string, BaselineEntry>> byRule = new(() =>
        entries.Select(EntryOf).ToLookup(entry => entry.Rule)
    );
    private readonly ConcurrentDictionary<string, Allowance[]> allowances = new();

    public Edition Edition => edition;

    /// <exception cref="FormatException">It is no baseline that this release knows.</exception>
    public static StoredBaseline Read(AdditionalText file) =>
        ByText.GetValue(file.GetText() ?? SourceText.From(""), Parse);

    public IEnumerable<BaselineEntry> EntriesOf(string file) => byFile[file].Select(EntryOf);

    /// <summary>A rule's entries, for comparing with and not for using up.</summary>
    public Allowance[] AllowancesOf(string ruleId) => allowances.GetOrAdd(ruleId, id =>
        {
            var rule = RuleCatalog.Find(id);
            return [.. byRule.Value[id].Select(entry => new Allowance(entry, rule, default))];
        });

    private static StoredBaseline Parse(SourceText text)
    {
        var root = JsonText.ReadObject(text.ToString(), indexKey: "file");
        if (!root.TryGetValue("findings", out var findings) || findings is not List<object?> list)
            throw new FormatException("it is not a baseline");

        // The first edition wrote no number.
        var number = int.Parse(Text(root, "rulesEdition") ?? "1", CultureInfo.InvariantCulture);
        if (Text(root, "baselineVersion") != Version || Edition.Find(number) is not { } known)
            throw new FormatException("it is from another release; update the package StyleReliability.Analyzers");
        return new(known, [.. list.OfType<IndexedObject>()]);
    }

    // An entry whose points cannot be read accepts nothing.
    private static BaselineEntry EntryOf(IndexedObject stored)
    {
        var entry = stored.Read();
        var hasPoints = decimal.TryParse(
            Text(entry, "points"),
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out var points
        );
        return new(
            stored.Key,
            Text(entry, "owner") ?? "",
            Text(entry, "rule") ?? "",
            Text(entry, "hash") ?? "",
            hasPoints ? points : 0
        )
        {
            Shape = Text(entry, "shape"),
            Sketch = Text(entry, "sketch"),
        };
    }

    private static string? Text(Dictionary<string, object?> map, string key) =>
        map.TryGetValue(key, out var value) ? value as string : null;
}
