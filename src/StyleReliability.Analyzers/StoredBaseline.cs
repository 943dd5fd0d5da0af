using System.Collections.Concurrent;
using System.Globalization;
using System.Runtime.CompilerServices;
using StyleReliability.Metrics.Baselines;
using StyleReliability.Metrics.Catalog;

namespace StyleReliability.Analyzers;

/// <summary>The gate's baseline, as the compiler hands it over.</summary>
internal sealed class StoredBaseline(Edition edition, List<BaselineEntry> entries)
{
    private const string Version = "1";

    // An editor starts a new analysis for each edit, with the same text of the baseline.
    private static readonly ConditionalWeakTable<SourceText, StoredBaseline> ByText = new();

    private readonly ConcurrentDictionary<string, Allowance[]> byRule = new();

    public Edition Edition => edition;

    public ILookup<string, BaselineEntry> ByFile { get; } = entries.ToLookup(entry => entry.File);

    /// <exception cref="FormatException">It is no baseline that this release knows.</exception>
    public static StoredBaseline Read(AdditionalText file) =>
        ByText.GetValue(file.GetText() ?? SourceText.From(""), Parse);

    /// <summary>A rule's entries, for comparing with and not for using up.</summary>
    public Allowance[] AllowancesOf(string ruleId) => byRule.GetOrAdd(ruleId, id =>
        {
            var rule = RuleCatalog.Find(id);
            return [.. entries.Where(entry => entry.Rule == id).Select(entry => new Allowance(entry, rule, default))];
        });

    private static StoredBaseline Parse(SourceText text)
    {
        var root = JsonText.ReadObject(text.ToString());
        if (!root.TryGetValue("findings", out var findings) || findings is not List<object?> list)
            throw new FormatException("it is not a baseline");

        // The first edition wrote no number.
        var number = int.Parse(Text(root, "rulesEdition") ?? "1", CultureInfo.InvariantCulture);
        if (Text(root, "baselineVersion") != Version || Edition.Find(number) is not { } known)
            throw new FormatException("it is from another release; update the package StyleReliability.Analyzers");
        return new(known, [.. list.OfType<Dictionary<string, object?>>().Select(EntryOf)]);
    }

    private static BaselineEntry EntryOf(Dictionary<string, object?> entry) =>
        new(
            Text(entry, "file") ?? "",
            Text(entry, "owner") ?? "",
            Text(entry, "rule") ?? "",
            Text(entry, "hash") ?? "",
            decimal.Parse(Text(entry, "points") ?? "", NumberStyles.Float, CultureInfo.InvariantCulture)
        )
        {
            Shape = Text(entry, "shape"),
            Sketch = Text(entry, "sketch"),
        };

    private static string? Text(Dictionary<string, object?> map, string key) =>
        map.TryGetValue(key, out var value) ? value as string : null;
}
