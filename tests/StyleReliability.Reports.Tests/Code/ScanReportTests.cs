namespace StyleReliability.Reports.Tests.Code;

public class ScanReportTests : ToolTests
{
    [Theory]
    [InlineData("suggestion", 1)]
    [InlineData("warning", 1)]
    [InlineData("error", 0)]
    public void A_warning_fails_the_gates_up_to_its_severity(string least, int exitCode) =>
        Assert.Equal(exitCode, Run("scan", Files.Write("A.cs", Swallowing("A")), "--fail-on", least).ExitCode);

    [Fact]
    public void Each_missed_limit_is_named_by_its_option()
    {
        var file = Files.Write("A.cs", Swallowing("A"));
        var failures = Json("scan", file, "--min-score", "99", "--min-modularity", "100", "--fail-on", "warning")[
            "gate"
        ]["failures"];
        Assert.Equal(["--min-score", "--fail-on"], Texts(failures, "limit"));
        Assert.StartsWith("1 finding of severity warning or above", (string)failures[1]["message"]);
    }

    [Theory]
    [InlineData("", false)]
    [InlineData("--min-score 1", true)]
    [InlineData("--fail-on error", true)]
    public void Only_a_gate_that_is_set_says_that_it_passed(string options, bool says) =>
        Assert.Equal(
            says,
            Run(["scan", Files.Write("A.cs", Swallowing("A")), .. Words(options)])
                .Output.StartsWith("Gate passed", StringComparison.Ordinal)
        );

    [Fact]
    public void Generated_and_suppressed_code_is_counted_over_all_files()
    {
        Files.Write("A.cs", "#pragma warning disable\n" + Swallowing("A") + "[GeneratedCode]\nclass G { }\n");
        Files.Write("B.cs", "class B { }");
        Files.Write("C.g.cs", "class C\n{\n}\n");
        var summary = Json("scan", Files.Folder)["summary"];
        Assert.Equal((1, 5), ((int)summary["suppressed"], (int)summary["generatedLines"]));
    }

    [Fact]
    public void The_costliest_place_and_its_costliest_finding_come_first()
    {
        Files.Write("A.cs", Swallowing("A") + Swallowing("B").Replace("Run()", "Run(size * 37)"));
        Assert.Matches(
            @"A.cs:14 costs 1.1 points \(SR2008, SR3003\)[\s\S]*A.cs:6 costs 1 point",
            Run("scan", Files.Folder).Output
        );
    }

    [Fact]
    public void CI_formats_list_the_gravest_first_and_no_silent_or_known_finding()
    {
        Files.Write("Known.cs", Swallowing("Known"));
        Run("scan", Files.Folder, "--write-baseline", Files["b.json"]).Succeeded();
        Files.Write(".editorconfig", "[*.cs]\ndotnet_diagnostic.SR3006.severity = silent");
        Files.Write("A.cs", "// Run(1);\n" + Swallowing("A").Replace("Run()", "Run(size * 37)"));
        Assert.Equal(
            ["SR2008", "SR3003"],
            Texts(Run("scan", Files.Folder, "--baseline", Files["b.json"], "--format", "gitlab").Json, "check_name")
        );
    }

    // SHA-256 of "A.cs\nA.M\nSR2008\n8bb26bf8894514b8\n1", from sha256sum.
    [Fact]
    public void A_fingerprint_names_the_file_owner_rule_code_and_repeat() =>
        Assert.Equal(
            ["3cd83378e5d39c95cc121cf4de4a2202"],
            Texts(Run("scan", Files.Write("A.cs", Swallowing("A")), "--format", "gitlab").Json, "fingerprint")
        );
}
