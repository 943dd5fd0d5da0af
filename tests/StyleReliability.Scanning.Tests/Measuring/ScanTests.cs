using System.Text;

namespace StyleReliability.Scanning.Tests.Measuring;

public class ScanTests : ToolTests
{
    [Fact]
    public void The_classic_sample_matches_the_manuals_hand_calculation()
    {
        var classic = Json("scan", Repository.At("samples/Classic"), "--profile", "classic")["summary"]["classic"];
        var mu = 1 - (0.16 + 7.0 / 16);
        var beta = 15.25 / (2 * Math.Sqrt(49.0625));
        Assert.Equal(mu, (double)classic["mu"], 9);
        Assert.Equal(beta, (double)classic["beta"], 9);
        Assert.Equal(mu * beta, (double)classic["alpha"], 9);
        Assert.Equal((20.65 + 3 * beta) / (2 * Math.Sqrt(310.8725 + 9 * beta * beta)), (double)classic["gamma"], 9);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Build_output_and_what_git_ignores_are_left_out(bool isRepository)
    {
        foreach (var path in new[] { "src/A.cs", "bin/B.cs", "src/obj/C.cs", "vendor/D.cs", "src/Old/E.cs", "F.g.cs" })
            Files.Write(path, Swallowing("A"));
        Files.Write(".gitignore", "vendor/\n");
        if (isRepository)
            Files.Commit("Start");
        var scan = Json("scan", Files.Folder, "--exclude", "Old");
        Assert.Equal(["src/A.cs"], Texts(scan["files"], "path"));
        Assert.Equal(["generated", "excluded"], Texts(scan["skipped"], "reason"));
        Assert.Equal(["D.cs"], Texts(Json("scan", Files["vendor"])["files"], "path"));
    }

    [Fact]
    public void A_path_without_code_is_an_error()
    {
        Refuses("no C# code", "scan", Files.Folder, "--min-score", "1");
        Files.Write("A.g.cs", Swallowing("A"));
        Refuses("no C# file could be measured", "scan", Files.Folder);
    }

    [Fact]
    public void Bad_files_are_skipped_with_a_reason_that_the_gate_shows()
    {
        Files.Write("A.cs", "class A { void M() { Run(); ");
        Files.Write("Binary.cs", [.. Enumerable.Range(0, 999).Select(i => (byte)(i * 7))]);
        Files.Write("Deep.cs", $"class D {{ int x = {new string('(', 50_000)}1{new string(')', 50_000)}; }}");
        Files.Write("Huge.cs", new string(' ', 11 << 20));
        if (!OperatingSystem.IsWindows())
            Directory.CreateSymbolicLink(Files["loop"], Files.Folder);
        var scan = Json("scan", Files.Folder, "--min-score", "50");
        Assert.Equal((1, 1), ((int)scan["summary"]["statements"], (int)scan["files"][0]["syntaxErrorLine"]));
        string[] reasons = ["binary", "nested deeper than the limit of 500", "over the limit of 10 MB", "link loop"];
        Assert.Equal(reasons.SkipLast(OperatingSystem.IsWindows() ? 1 : 0), Texts(scan["gate"]["skipped"], "reason"));
    }

    [Theory]
    [InlineData(1200, "Größe")]
    [InlineData(1201, "Размер")]
    [InlineData(1251, "Размер")]
    [InlineData(1252, "Größe")]
    public void Encodings_are_told_without_a_mark(int codePage, string name)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        var scan = Json("scan", Files.Write("A.cs", Encoding.GetEncoding(codePage).GetBytes(Swallowing("A", name))));
        Assert.Equal($"A.{name}", (string)scan["files"][0]["procedures"][0]["name"]);
    }

    [Theory]
    [InlineData("a/.editorconfig", "[*.cs]\ndotnet_diagnostic.SR2008.severity = none")]
    [InlineData(".editorconfig", "[a/**]\ndotnet_analyzer_diagnostic.category-Structure.severity = none")]
    [InlineData("a/A.csproj", "<Project><PropertyGroup><NoWarn>$(NoWarn);SR2008</NoWarn></PropertyGroup></Project>")]
    [InlineData(
        "a/Suppressions.cs",
        "[assembly: SuppressMessage(\"Structure\", \"SR2008:Empty\", Scope = \"member\", Target = \"~M:A.M\")]"
    )]
    public void A_suppressed_finding_costs_nothing_and_is_counted(string path, string text)
    {
        Files.Write("a/A.cs", Swallowing("A"));
        Files.Write("b/B.cs", Swallowing("B"));
        Files.Write(path, text);
        var summary = Json("scan", Files.Folder)["summary"];
        Assert.Equal(
            (1, 1, 2400 / 29.0),
            ((int)summary["findings"], (int)summary["suppressed"], (double)summary["scores"]["structure"])
        );
    }

    [Theory]
    [InlineData(
        """{ "version": "2.1.0", "runs": [{ "results": [{ "ruleId": "CA1822", "message": { "text": "m" }, "locations": [{ "physicalLocation": { "artifactLocation": { "uri": "A.cs" }, "region": { "startLine": 3 } } }] }] }] }"""
    )]
    [InlineData(
        """{ "version": "1.0.0", "runs": [{ "results": [{ "ruleId": "CA1822", "message": "m", "locations": [{ "resultFile": { "uri": "file:///build/A.cs", "region": { "startLine": 3 } } }] }] }] }"""
    )]
    public void Imported_findings_cost_what_a_setting_says(string sarif)
    {
        Files.Write("A.cs", Swallowing("A"));
        Files.Write(".editorconfig", "[*.cs]\nstylerel.import.CA1822 = modularity, 2");
        var scan = Json("scan", Files.Folder, "--import", Files.Write("build.sarif", sarif));
        Assert.Equal(2200 / 32.0, (double)scan["files"][0]["procedures"][0]["scores"]["modularity"], 9);
    }
}
