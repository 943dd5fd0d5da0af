using StyleReliability.Input;
using StyleReliability.Input.Files;
using StyleReliability.Reports.Contracts;

namespace StyleReliability.Reports.Code;

/// <summary>One rule's entry in the manual, or the title of each rule.</summary>
internal sealed class RulesReport(List<string> entries) : Report
{
    /// <summary>For no ids, all rules.</summary>
    public static RulesReport Create(IReadOnlyList<string> ids) =>
        new([.. (ids.Count > 0 ? ids : RuleReference.Ids).Select(EntryOf)]);

    public override void Write(string format, Stream stream, TextStyle style)
    {
        if (format == "json")
            base.Write(format, stream, style);
        else
            AtomicFile.WriteLines(
                stream,
                entries is [var only] ? Plain(only) : entries.Select(entry => entry.Split('\n')[0])
            );
    }

    public override RulesJson ToJson() => new(entries.Select(entry => new RuleJson(entry.Split(' ')[0], entry)));

    private static string EntryOf(string id) =>
        RuleReference.Find(id) ?? throw new InputException(InputException.Unknown(id, "a rule", RuleReference.Ids));

    // Prose and code take turns between the fences.
    private static IEnumerable<string> Plain(string entry) =>
        entry.Split("```").SelectMany((part, i) => i % 2 == 0 ? Prose(part) : Indented(part));

    private static string[] Prose(string text) => text.Trim().Replace("**", "", StringComparison.Ordinal).Split('\n');

    private static string[] Indented(string code) =>
        ["", .. code.TrimEnd().Split('\n').Skip(1).Select(line => "    " + line), ""];
}
