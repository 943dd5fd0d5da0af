namespace StyleReliability.Benchmarks.Growth;

/// <summary>A plain scan of much of one thing.</summary>
internal static class SourceFeatures
{
    public static IReadOnlyList<Feature> All { get; } =
    [
        new("files", 800, "files", Files),
        new("projects", 400, "projects", Projects),
        new("exclusions", 800, "files, each with a pattern", Exclusions),
        new("procedures", 4000, "methods in a file", Procedures),
        new("long-line", 4000, "methods on a line", LongLine),
        new("long-lines", 1500, "long lines", LongLines),
        new("pragmas", 3000, "suppressed findings", Pragmas),
        new("if-blocks", 5000, "#if blocks", IfBlocks),
        new("elif-chain", 2000, "#elif branches", ElifChain),
        new("razor-component", 2000, "@if blocks", RazorComponent),
        new("razor-view", 1500, "rows in a @foreach", RazorView),
    ];

    private static string[] Files(MadeUpInput input)
    {
        input.WriteNamesakes();
        return ["scan", "--output", "report.html"];
    }

    private static string[] Projects(MadeUpInput input)
    {
        input.WriteNamesakes();
        input.WriteFiles(i => $"App/F{i}/F{i}.csproj", _ => "<Project Sdk=\"Microsoft.NET.Sdk\" />");
        return ["scan"];
    }

    private static string[] Exclusions(MadeUpInput input)
    {
        input.WriteNamesakes();
        input.Files.Write("stylerel.json", $"{{ \"exclude\": [{input.Lines(i => $"\"App/F{i}/*.g.cs\",")} \"bin\"] }}");
        return ["scan"];
    }

    private static string[] Procedures(MadeUpInput input)
    {
        input.WriteMembers(i => $"void M{i}(int a) {{ try {{ Run(a); }} catch {{ }} }}");
        return ["scan", "--format", "json"];
    }

    private static string[] LongLine(MadeUpInput input)
    {
        var members = input.Lines(i => $"int M{i}(int a) {{ a++; return a * {i}; }}");
        input.Files.Write("A.cs", $"class A {{ {members.Replace('\n', ' ')} }}");
        return ["scan"];
    }

    private static string[] LongLines(MadeUpInput input)
    {
        var name = new string('x', 50);
        input.WriteBody(input.Lines(i => $"Run{i}(First({name}), Second({name}), Third(Inner({name})));"));
        return ["scan"];
    }

    private static string[] Pragmas(MadeUpInput input)
    {
        input.WriteMembers(i =>
            $"#pragma warning disable SR2008\nvoid M{i}() {{ try {{ Run(); }} catch {{ }} }}\n#pragma warning restore SR2008"
        );
        return ["scan"];
    }

    private static string[] IfBlocks(MadeUpInput input)
    {
        input.WriteBody(input.Lines(i => $"#if S{i}\nOne(a);\n#else\nOther(a);\n#endif"));
        return ["scan"];
    }

    private static string[] ElifChain(MadeUpInput input)
    {
        input.WriteBody(input.Lines(i => $"#{(i == 0 ? "if" : "elif")} SYMBOL{i}\nRun(a);") + "#endif\n");
        return ["scan"];
    }

    private static string[] RazorComponent(MadeUpInput input)
    {
        input.Files.Write("A.razor", input.Lines(i => $"<div>\n@if (x) {{\n<p>Row @x of {i}</p>\n}}\n</div>"));
        return ["scan"];
    }

    private static string[] RazorView(MadeUpInput input)
    {
        var rows = input.Lines(i => $"@{{ var v{i} = x; }}<p class=\"@x.Kind\">@(v{i} + 1)</p><br>");
        input.Files.Write("A.cshtml", $"@foreach (var x in Model) {{\n<div>\n{rows}</div>\n}}\n");
        return ["scan"];
    }
}
