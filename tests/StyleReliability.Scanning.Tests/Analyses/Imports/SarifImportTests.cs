using StyleReliability.Metrics.Configuration;
using StyleReliability.Scanning.Analyses.Imports;
using StyleReliability.Scanning.Measuring;

namespace StyleReliability.Scanning.Tests.Analyses.Imports;

public class SarifImportTests : ScannerTestBase
{
    private const string RuleWithLevelError = """
        "tool": { "driver": { "rules": [{ "id": "X1", "defaultConfiguration": { "level": "error" } }] } },
        """;

    public SarifImportTests()
    {
        Files.Write("one/A.cs", "class A { }");
        Files.Write("two/A.cs", "class B { }");
        Files.Write(".editorconfig", "[*.cs]\nstylerel.import.X1 = modularity, 2");
    }

    [Fact]
    public void A_location_is_resolved_through_its_bases()
    {
        const string bases = """
            "originalUriBaseIds": {
              "ROOT": { "uri": "file:///agent/work/" },
              "PROJECT": { "uri": "two/", "uriBaseId": "ROOT" }
            },
            """;

        var findings = Import(Log(run: bases, location: """{ "uri": "A.cs", "uriBaseId": "PROJECT" }"""));

        Assert.Equal([("two/A.cs", Severity.Warning)], findings);
    }

    [Fact]
    public void A_location_may_be_an_index_of_the_artifacts()
    {
        const string artifacts = """ "artifacts": [{ "location": { "uri": "two/A.cs" } }], """;

        var findings = Import(Log(run: artifacts, location: """{ "index": 0 }"""));

        Assert.Equal([("two/A.cs", Severity.Warning)], findings);
    }

    [Fact]
    public void A_result_without_a_level_has_that_of_its_rule() =>
        Assert.Equal([("one/A.cs", Severity.Error)], Import(Log(run: RuleWithLevelError)));

    [Fact]
    public void A_results_own_level_comes_before_that_of_its_rule()
    {
        var findings = Import(Log(run: RuleWithLevelError, result: """ "level": "note", """));

        Assert.Equal([("one/A.cs", Severity.Suggestion)], findings);
    }

    [Theory]
    [InlineData("pass")]
    [InlineData("informational")]
    public void A_result_that_is_no_failure_is_no_finding(string kind) =>
        Assert.Empty(Import(Log(result: $""" "kind": "{kind}", """)));

    [Fact]
    public void A_result_that_is_gone_is_no_finding() =>
        Assert.Empty(Import(Log(result: """ "baselineState": "absent", """)));

    [Fact]
    public void A_suppressed_result_is_no_finding() =>
        Assert.Empty(Import(Log(result: """ "suppressions": [{ "kind": "inSource" }], """)));

    [Fact]
    public void A_rejected_suppression_hides_nothing() =>
        Assert.Single(Import(Log(result: """ "suppressions": [{ "kind": "external", "status": "rejected" }], """)));

    [Fact]
    public void An_unchanged_failure_is_a_finding() =>
        Assert.Single(Import(Log(result: """ "kind": "fail", "baselineState": "unchanged", """)));

    [Theory]
    [InlineData("logs")]
    [InlineData("logs/**/build.sarif")]
    [InlineData("logs/[ab]/*.sarif")]
    public void A_folder_or_a_glob_names_many_logs(string pattern)
    {
        Files.Write("logs/a/build.sarif", Log());
        Files.Write("logs/b/build.sarif", Log(location: """{ "uri": "two/A.cs" }"""));
        Files.Write("logs/b/notes.txt", "");

        var scan = ScanWith(Files[pattern]);

        Assert.Equal([("one/A.cs", Severity.Warning), ("two/A.cs", Severity.Warning)], FindingsOf(scan));
    }

    [Fact]
    public void A_glob_that_finds_nothing_is_an_error() =>
        AssertRefused("there is no SARIF log here", () => ScanWith(Files["**/*.sarif"]));

    [Theory]
    [InlineData(
        """
            { "version": "2.1.0", "runs": [{ "results": [{
              "ruleId": "CA1822",
              "message": { "text": "m" },
              "locations": [{
                "physicalLocation": { "artifactLocation": { "uri": "A.cs" }, "region": { "startLine": 3 } }
              }]
            }] }] }
            """
    )]
    [InlineData(
        """
            { "version": "1.0.0", "runs": [{ "results": [{
              "ruleId": "CA1822",
              "message": "m",
              "locations": [{ "resultFile": { "uri": "file:///build/A.cs", "region": { "startLine": 3 } } }]
            }] }] }
            """
    )]
    public void Imported_findings_cost_what_a_setting_says(string log)
    {
        Files.Write("A.cs", ClassWithEmptyCatch("A"));
        Files.Write(".editorconfig", "[*.cs]\nstylerel.import.CA1822 = modularity, 2");

        var file = ScanWith(Files.Write("build.sarif", log)).Files.Single(file => file.Path == "A.cs");

        Assert.Equal(2200 / 32.0, file.Measure.ProcedureTallies()[0].Score(Category.Modularity), 9);
    }

    /// <summary>A log of one result, with further properties for its run and for the result.</summary>
    private static string Log(string run = "", string result = "", string location = """{ "uri": "one/A.cs" }""") =>
        $$"""
            { "version": "2.1.0", "runs": [{
              {{run}}
              "results": [{
                {{result}}
                "ruleId": "X1",
                "message": { "text": "m" },
                "locations": [{ "physicalLocation": { "artifactLocation": {{location}} } }]
              }]
            }] }
            """;

    private static List<(string Path, Severity Severity)> FindingsOf(Scan scan) =>
        [.. scan.Findings.Select(found => (found.File.Path, found.Finding.Severity))];

    private Scan ScanWith(string logs) => SarifImport.Add(ScanFolder(), [logs], Defaults);

    private List<(string Path, Severity Severity)> Import(string log) =>
        FindingsOf(ScanWith(Files.Write("build.sarif", log)));
}
