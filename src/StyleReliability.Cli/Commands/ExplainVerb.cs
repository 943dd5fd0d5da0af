namespace StyleReliability.Cli.Commands;

internal sealed class ExplainVerb()
    : Verb("explain", "Print a rule's entry in the manual, or list the rules.", "explain SR2007")
{
    public override Flag Operand => new("RULE", "A rule id");

    public override Outcome Run(Arguments arguments)
    {
        string EntryOf(string id) =>
            RuleReference.Find(id) ?? throw new InputException(InputException.Unknown(id, "a rule", RuleReference.Ids));
        var entries = (arguments.Operands.Length > 0 ? arguments.Operands : RuleReference.Ids).Select(EntryOf).ToList();
        return new(new Entries(entries));
    }

    private sealed class Entries(List<string> entries) : Report
    {
        public override void Write(string format, Stream stream, TextStyle style)
        {
            if (format == "json")
                base.Write(format, stream, style);
            else
                WriteLines(stream, entries is [var only] ? Plain(only) : entries.Select(entry => entry.Split('\n')[0]));
        }

        public override Map ToJson() =>
            new()
            {
                ["rules"] = entries.Select(entry => new Map { ["rule"] = entry.Split(' ')[0], ["markdown"] = entry }),
            };

        // Code stands indented in place of its fences.
        private static IEnumerable<string> Plain(string entry) =>
            entry
                .Split("```")
                .SelectMany(
                    (part, i) =>
                        i % 2 == 0
                            ? part.Trim().Replace("**", "", StringComparison.Ordinal).Split('\n')
                            : ["", .. part.TrimEnd().Split('\n').Skip(1).Select(line => "    " + line), ""]
                );
    }
}
