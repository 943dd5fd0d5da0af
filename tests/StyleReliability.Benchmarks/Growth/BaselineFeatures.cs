namespace StyleReliability.Benchmarks.Growth;

/// <summary>Code that is set against a baseline of an earlier version.</summary>
internal static class BaselineFeatures
{
    private static readonly string[] Write = ["scan", "--write-baseline", "baseline.json"];
    private static readonly string[] Match = ["scan", "--baseline", "baseline.json"];

    public static IReadOnlyList<Feature> All { get; } =
    [
        new("baseline-write", 3000, "findings in a method", OneProcedure),
        new("baseline-moved", 600, "moved files", MovedFiles),
        new("baseline-renamed", 2000, "renamed methods", input => Rewritten(input, call: "Run")),
        new("baseline-replaced", 2000, "replaced methods", input => Rewritten(input, call: "Other")),
    ];

    private static string[] OneProcedure(MadeUpInput input)
    {
        input.WriteBody(input.Lines(i => $"try {{ Run{i}(); }} catch {{ }}"));
        return Write;
    }

    private static string[] MovedFiles(MadeUpInput input)
    {
        input.WriteNamesakes();
        input.RunTool(Write);
        Directory.Move(input.Files["App"], input.Files["Moved"]);
        return Match;
    }

    private static string[] Rewritten(MadeUpInput input, string call)
    {
        static string Method(string name, string call) =>
            $"void {name}() {{ try {{ {call}(); {call}Again(); }} catch {{ }} }}";
        input.WriteMembers(i => Method($"Old{i}", $"Run{i}"));
        input.RunTool(Write);
        input.WriteMembers(i => Method($"New{i}", $"{call}{i}"));
        return Match;
    }
}
