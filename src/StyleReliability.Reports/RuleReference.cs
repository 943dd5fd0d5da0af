using StyleReliability.Input.Files;

namespace StyleReliability.Reports;

/// <summary>The manual's entries for the rules, which the tool carries for use offline.</summary>
internal static class RuleReference
{
    private static readonly Dictionary<string, string> Entries = EmbeddedText
        .Read(typeof(RuleReference), "rules.md")
        .Split("\n## ")
        .Skip(1)
        .ToDictionary(entry => entry.Split(' ')[0], entry => entry.Trim(), StringComparer.OrdinalIgnoreCase);

    public static IEnumerable<string> Ids => Entries.Keys;

    /// <summary>The entry in Markdown, whose first line is the id and the title.</summary>
    public static string? Find(string id) => Entries.GetValueOrDefault(id);
}
