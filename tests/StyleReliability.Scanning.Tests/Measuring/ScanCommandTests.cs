namespace StyleReliability.Scanning.Tests.Measuring;

/// <summary>What a scan's options, its gate and its summary make of the measured files.</summary>
public class ScanCommandTests : ToolTests
{
    [Fact]
    public void The_classic_profile_gives_the_manuals_mu_and_alpha()
    {
        var classic = Json("scan", Repository.At("samples/Classic"), "--profile", "classic")["summary"]["classic"];

        var mu = 1 - (0.16 + 7.0 / 16);
        var beta = 15.25 / (2 * Math.Sqrt(49.0625));
        Assert.Equal(mu, (double)classic["mu"], 9);
        Assert.Equal(mu * beta, (double)classic["alpha"], 9);
    }

    [Fact]
    public void A_gate_on_a_path_without_code_is_an_error() =>
        Refuses("no C# code", "scan", Files.Folder, "--min-score", "1");

    [Fact]
    public void Bad_files_are_skipped_with_a_reason()
    {
        Files.Write("A.cs", "class A { void M() { Run(); ");
        Files.Write("Binary.cs", [.. Enumerable.Range(0, 999).Select(i => (byte)(i * 7))]);
        Files.Write("Deep.cs", $"class D {{ int x = {new string('(', 50_000)}1{new string(')', 50_000)}; }}");
        Files.Write("Huge.cs", new string(' ', 11 << 20));
        if (!OperatingSystem.IsWindows())
            Directory.CreateSymbolicLink(Files["loop"], Files.Folder);
        var scan = Json("scan", Files.Folder);
        Assert.Equal((1, 1), ((int)scan["summary"]["statements"], (int)scan["files"][0]["syntaxErrorLine"]));
        string[] reasons = ["binary", "nested deeper than the limit of 500", "over the limit of 10 MB", "link loop"];
        Assert.Equal(reasons.SkipLast(OperatingSystem.IsWindows() ? 1 : 0), Texts(scan["gate"]["skipped"], "reason"));
    }

    [Fact]
    public void Define_chooses_a_branch()
    {
        var file = Files.Write("C.cs", "#if A\nF();\n#else\nG(); H();\n#endif");

        Assert.Equal(1, (int)Json("scan", file, "--define", "A")["summary"]["statements"]);
    }

    [Fact]
    public void Exclude_may_be_repeated()
    {
        foreach (var name in new[] { "A", "B", "C" })
            Files.Write($"{name}.cs", Swallowing(name));

        var scan = Json("scan", Files.Folder, "--exclude", "A.cs", "--exclude", "B.cs");

        Assert.Equal(["C.cs"], Texts(scan["files"], "path"));
    }

    [Fact]
    public void Import_adds_the_findings_of_a_log()
    {
        const string log = """
            { "version": "2.1.0", "runs": [{ "results": [{
              "ruleId": "X1",
              "message": { "text": "m" },
              "locations": [{ "physicalLocation": { "artifactLocation": { "uri": "A.cs" } } }]
            }] }] }
            """;
        Files.Write("A.cs", "class A { }");
        Files.Write(".editorconfig", "[*.cs]\nstylerel.import.X1 = modularity, 2");

        Assert.Equal(["X1"], Rules(Json("scan", Files.Folder, "--import", Files.Write("build.sarif", log))));
    }

    [Fact]
    public void The_summary_counts_suppressed_findings_apart()
    {
        Files.Write("A.cs", "#pragma warning disable SR2008\n" + Swallowing("A"));
        Files.Write("B.cs", Swallowing("B"));

        var summary = Json("scan", Files.Folder)["summary"];

        Assert.Equal((1, 1), ((int)summary["findings"], (int)summary["suppressed"]));
    }
}
