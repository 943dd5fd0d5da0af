namespace StyleReliability.Benchmarks;

/// <summary>The checks that a scan runs on request, and the trend.</summary>
internal sealed partial class ToolSpeed
{
    public void Copies(string folder)
    {
        foreach (var copy in Enumerable.Range(0, 10))
        {
            foreach (var file in Directory.GetFiles(folder, "*.cs", SearchOption.AllDirectories))
                work.Write($"ten/{copy}/{Path.GetRelativePath(folder, file)}", File.ReadAllBytes(file));
        }

        Timing.CompareWithFirst(
            3,
            ("The plain scan", Tool("scan", folder)),
            ("With copies", Tool("scan", folder, "--duplicates")),
            ("Ten times the code, with copies", Tool("scan", "ten", "--duplicates"))
        );
        ShowMemory("scan", "ten", "--duplicates");
    }

    public void Design(string folder)
    {
        Timing.Compare(
            "Scan with design, against the bare bind",
            3,
            Tool("scan", folder, "--design"),
            Bare(folder, "bind")
        );
        ShowMemory("scan", folder, "--design");
    }

    public void Trend(string folder) =>
        Timing.Compare("Twelve months, against the plain scan", 5, Tool("trend", folder), Tool("scan", folder));

    /// <summary>A made-up Cobertura report of 200 MB, in which one file of 8,000 is scanned.</summary>
    public void Coverage()
    {
        static string Line(int line) =>
            line % 5 == 0
                ? $"<line number=\"{line}\" hits=\"{line % 3}\" branch=\"True\" condition-coverage=\"50% (1/2)\" />\n"
                : $"<line number=\"{line}\" hits=\"{line % 3}\" branch=\"False\" />\n";

        var lines = $"<lines>{string.Concat(Enumerable.Range(1, 260).Select(Line))}</lines>";
        var classes = Enumerable
            .Range(0, 8000)
            .Select(i =>
                $"<class name=\"C{i}\" filename=\"code/C{i}.cs\"><methods><method "
                + $"name=\"M\">{lines}</method></methods>{lines}</class>"
            );
        File.WriteAllLines(
            work["big.xml"],
            ["<coverage><packages><package><classes>", .. classes, "</classes></package></packages></coverage>"]
        );
        work.Write("code/C0.cs", "class C0 { void M() {" + string.Concat(Enumerable.Repeat(" M();\n", 260)) + "} }");
        string[] scan = ["scan", "code", "--coverage", "big.xml"];
        Timing.Compare(
            $"Coverage of {new FileInfo(work["big.xml"]).Length >> 20} MB, against a bare XML read",
            5,
            Tool(scan),
            Bare("big.xml")
        );
        ShowMemory(scan);
    }

    private void ShowMemory(params string[] arguments) =>
        Console.WriteLine($"Peak memory: {Timing.PeakMemory(work.StartInfo(work["tool/stylerel"], arguments))} MB");
}
