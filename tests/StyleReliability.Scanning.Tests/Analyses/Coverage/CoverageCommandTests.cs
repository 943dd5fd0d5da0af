using System.Text.Json.Nodes;

namespace StyleReliability.Scanning.Tests.Analyses.Coverage;

/// <summary>Coverage under a gate, and in the reports of each command.</summary>
public class CoverageCommandTests : ToolTests
{
    public CoverageCommandTests() => Files.CopyFrom(Repository.Fixture("coverage"));

    [Fact]
    public void A_copy_of_a_report_changes_nothing()
    {
        File.Copy(Files["reports/usual.cobertura.xml"], Files["reports/again.xml"]);

        Assert.Equal(
            Scan("usual.cobertura.xml").ToJsonString(),
            Scan("usual.cobertura.xml", "again.xml").ToJsonString()
        );
    }

    [Fact]
    public void Moved_code_makes_a_report_stale_and_fails_its_gate()
    {
        Edit("Kiosk/Till.cs", "namespace Kiosk;", "// A\n// new\n// note.\nnamespace Kiosk;");

        Assert.Equal("Kiosk/Till.cs", (string)Assert.Single(Scan("usual.info")["coverage"]["stale"].AsArray()));
        Assert.Equal(1, Run([.. Line("usual.info"), "--min-coverage", "1"]).ExitCode);
    }

    [Fact]
    public void A_stale_report_that_fails_two_targets_is_named_once()
    {
        Edit("Kiosk/Till.cs", "namespace Kiosk;", "// A\n// new\n// note.\nnamespace Kiosk;");

        var ran = Run([.. Line("usual.info"), "--min-coverage", "1", "--min-branch-coverage", "1"]);

        Assert.Single(ran.Output.Split('\n'), line => line.StartsWith("Gate failed", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("--min-coverage", "57.8", 0)]
    [InlineData("--min-coverage", "58", 1)]
    [InlineData("--min-branch-coverage", "25", 0)]
    [InlineData("--min-branch-coverage", "26", 1)]
    public void Each_minimum_is_a_gate(string option, string minimum, int exitCode) =>
        Assert.Equal(exitCode, Run([.. Line("usual.info"), option, minimum]).ExitCode);

    [Fact]
    public void A_minimum_needs_a_report() => Refuses("add --coverage", "scan", Files.Folder, "--min-coverage", "5");

    [Fact]
    public void Since_judges_the_changed_lines_and_an_unmeasured_new_file_as_untested()
    {
        string[] gate = [.. Line("usual.info"), "--since", "HEAD", "--min-coverage", "100"];
        Files.Commit("Start");

        Edit("Kiosk/Till.Change.cs", "\"+\"", "\"plus\"");
        Assert.Equal((1, 1, 0, 0), Totals(Json(gate)["coverage"]));
        Assert.Equal(0, Run(gate).ExitCode);

        Files.Write("Kiosk/New.cs", Swallowing("New"));
        Assert.Equal(1, Run(gate).ExitCode);
    }

    [Fact]
    public void Hotspots_weigh_the_untested_by_the_risk_of_their_file()
    {
        Files.Write("stylerel.json", """{ "coverage": "reports/usual.info" }""");
        Files.Commit("Start");

        var hotspots = Json("hotspots", Files.Folder);

        var risk = (double)
            hotspots["files"].AsArray().Single(file => (string)file["path"] == "Kiosk/Till.Change.cs")["risk"];
        Assert.Equal(12 * risk, (double)hotspots["coverage"]["testNext"][0]["worth"], tolerance: 0.1);
    }

    [Theory]
    [InlineData("50", "stop", 0)]
    [InlineData("80", "continue", 1)]
    public void Coverage_can_bar_a_stop_and_never_shifts_the_count(string minimum, string verdict, int exitCode)
    {
        string[] plain = ["forecast", Repository.At("samples/defects.csv"), "--max-remaining", "500"];
        string[] covered = [.. plain, "--coverage", Files["reports/usual.info"], "--min-coverage", minimum];

        Assert.Equal((verdict, exitCode), ((string)Json(covered)["decision"]["verdict"], Run(covered).ExitCode));
        Assert.Equal(Json(plain)["forecast"].ToJsonString(), Json(covered)["forecast"].ToJsonString());
        Assert.Contains("57.8%", Run(covered).Output.Split("\n\n")[0]);
    }

    [Fact]
    public void The_release_sheet_has_each_target()
    {
        Files.Write("stylerel.json", """{ "minScore": 50, "minCoverage": 90, "coverage": ["reports"] }""");

        var targets = Json(
            "forecast",
            Repository.At("samples/defects.csv"),
            "--max-remaining",
            "500",
            "--code",
            Files.Folder
        )["targets"];

        Assert.Equal(["Defects to come", "Line coverage", "Overall score"], Texts(targets, "name"));
        Assert.Equal(["true", "false", "true"], Texts(targets, "met"));
    }

    private static (int Covered, int Lines, int Taken, int Branches) Totals(JsonNode coverage) =>
        (
            (int)coverage["lines"]["covered"],
            (int)coverage["lines"]["total"],
            (int)coverage["branches"]["covered"],
            (int)coverage["branches"]["total"]
        );

    private string[] Line(params string[] reports) =>
        ["scan", Files.Folder, .. reports.SelectMany(report => new[] { "--coverage", Files[$"reports/{report}"] })];

    private JsonNode Scan(params string[] reports) => Json(Line(reports));

    private void Edit(string file, string old, string now) =>
        Files.Write(file, File.ReadAllText(Files[file]).ReplaceLineEndings("\n").Replace(old, now));
}
