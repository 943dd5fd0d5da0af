using System.Text.Json.Nodes;

namespace StyleReliability.Scanning.Tests.Analyses.Imports;

public class SarifImportTests : ToolTests
{
    public SarifImportTests()
    {
        Files.Write("one/A.cs", "class A { }");
        Files.Write("two/A.cs", "class B { }");
        Files.Write(".editorconfig", "[*.cs]\nstylerel.import.X1 = modularity, 2");
    }

    [Fact]
    public void A_location_is_resolved_through_its_bases()
    {
        const string bases =
            """ "originalUriBaseIds": { "ROOT": { "uri": "file:///agent/work/" }, "PROJECT": { "uri": "two/", "uriBaseId": "ROOT" } }, """;

        Assert.Equal(["two/A.cs warning"], Imported(Log(bases, "", """{ "uri": "A.cs", "uriBaseId": "PROJECT" }""")));
    }

    [Fact]
    public void A_location_may_be_an_index_of_the_artifacts() =>
        Assert.Equal(
            ["two/A.cs warning"],
            Imported(Log(""" "artifacts": [{ "location": { "uri": "two/A.cs" } }], """, "", """{ "index": 0 }"""))
        );

    [Theory]
    [InlineData("", "error")]
    [InlineData(""" "level": "note", """, "suggestion")]
    public void A_result_without_a_level_has_that_of_its_rule(string own, string severity) =>
        Assert.Equal(
            [$"one/A.cs {severity}"],
            Imported(
                Log(
                    """ "tool": { "driver": { "rules": [{ "id": "X1", "defaultConfiguration": { "level": "error" } }] } }, """,
                    own
                )
            )
        );

    [Theory]
    [InlineData(""" "kind": "pass", """, 0)]
    [InlineData(""" "kind": "informational", """, 0)]
    [InlineData(""" "baselineState": "absent", """, 0)]
    [InlineData(""" "suppressions": [{ "kind": "inSource" }], """, 0)]
    [InlineData(""" "suppressions": [{ "kind": "external", "status": "rejected" }], """, 1)]
    [InlineData(""" "kind": "fail", "baselineState": "unchanged", """, 1)]
    public void Only_a_present_failure_is_a_finding(string own, int count) =>
        Assert.Equal(count, Imported(Log("", own)).Length);

    [Theory]
    [InlineData("logs")]
    [InlineData("logs/**/build.sarif")]
    [InlineData("logs/[ab]/*.sarif")]
    public void A_folder_or_a_glob_names_many_logs(string pattern)
    {
        Files.Write("logs/a/build.sarif", Log("", ""));
        Files.Write("logs/b/build.sarif", Log("", "", """{ "uri": "two/A.cs" }"""));
        Files.Write("logs/b/notes.txt", "");

        Assert.Equal(
            ["one/A.cs warning", "two/A.cs warning"],
            FindingsOf(Json("scan", Files.Folder, "--import", Files[pattern]))
        );
    }

    [Fact]
    public void A_glob_that_finds_nothing_is_an_error() =>
        Refuses("there is no SARIF log here", "scan", Files.Folder, "--import", Files["**/*.sarif"]);

    private static string Log(string run, string result, string location = """{ "uri": "one/A.cs" }""") =>
        $$"""{ "version": "2.1.0", "runs": [{ {{run}} "results": [{ {{result}} "ruleId": "X1", "message": { "text": "m" }, "locations": [{ "physicalLocation": { "artifactLocation": {{location}} } }] }] }] }""";

    private static string[] FindingsOf(JsonNode scan) =>
        [
            .. scan["files"]
                .AsArray()
                .SelectMany(file => Texts(file["findings"], "severity").Select(level => $"{file["path"]} {level}")),
        ];

    private string[] Imported(string log) =>
        FindingsOf(Json("scan", Files.Folder, "--import", Files.Write("build.sarif", log)));
}
