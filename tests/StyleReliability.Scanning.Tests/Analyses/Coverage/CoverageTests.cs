using System.Text.Json.Nodes;

namespace StyleReliability.Scanning.Tests.Analyses.Coverage;

// The reports are real ones of the made-up project in Fixtures/coverage, whose README has ReportGenerator's totals.
public class CoverageTests : ToolTests
{
    public CoverageTests() => Files.CopyFrom(Repository.At("tests/Fixtures/coverage"));

    [Theory]
    [InlineData("usual.cobertura.xml", 22, 2)]
    [InlineData("usual.opencover.xml", 22, 2)]
    [InlineData("usual.info", 22, 2)]
    [InlineData("usual.json", 22, 2)]
    [InlineData("microsoft.cobertura.xml", 21, 0)]
    public void Totals_are_those_of_ReportGenerator_less_the_branches_of_await(
        string report,
        int covered,
        int awaits
    ) => Assert.Equal((covered, 38, 4 - awaits, 10 - awaits), Totals(Scan(report)["coverage"]));

    // The second run adds two lines of Sign, and its other branch.
    [Theory]
    [InlineData("opencover.xml", 3, false)]
    [InlineData("info", 3, false)]
    [InlineData("json", 3, false)]
    [InlineData("cobertura.xml", 2, true)]
    public void Runs_merge_exactly_or_to_a_stated_lower_bound(string format, int branches, bool isLowerBound)
    {
        var coverage = Scan($"usual.{format}", $"refund.{format}")["coverage"];

        Assert.Equal((24, 38, branches, 8), Totals(coverage));
        Assert.Equal(isLowerBound, (bool)coverage["branchesAreLowerBound"]);
    }

    [Fact]
    public void A_copy_of_a_report_changes_nothing()
    {
        File.Copy(Files["reports/usual.cobertura.xml"], Files["reports/again.xml"]);

        Assert.Equal(
            Scan("usual.cobertura.xml").ToJsonString(),
            Scan("usual.cobertura.xml", "again.xml").ToJsonString()
        );
    }

    [Theory]
    [InlineData("", 24)]
    [InlineData("usual.*", 22)]
    public void A_folder_or_a_glob_may_hold_all_formats(string pattern, int covered) =>
        Assert.Equal(
            (covered, 38),
            (Totals(Scan(pattern)["coverage"]).Covered, Totals(Scan(pattern)["coverage"]).Lines)
        );

    [Theory]
    [InlineData("Till.ChargeAsync", 5, 7)]
    [InlineData("Till.Twice.Doubled", 3, 3)]
    [InlineData("Drawer.First", 3, 3)]
    [InlineData("Till.Sign", 4, 6)]
    public void Lines_land_on_their_procedure(string name, int covered, int total)
    {
        var lines = Procedure(Scan("usual.cobertura.xml"), name)["lines"];

        Assert.Equal((covered, total), ((int)lines["covered"], (int)lines["total"]));
    }

    [Fact]
    public void All_paths_are_met_only_where_that_follows()
    {
        var scan = Scan("usual.info", "refund.info");

        Assert.True((bool)Procedure(scan, "Till.Sign")["paths"]["met"]);
        Assert.False((bool)Procedure(scan, "Till.ChargeAsync")["paths"]["met"]);
    }

    [Fact]
    public void The_least_tested_complexity_comes_first()
    {
        var first = Scan("usual.info")["coverage"]["testNext"][0];

        // Complexity 3 and no coverage: 3² + 3.
        Assert.Equal(("Till.Coins", 15, 12.0), ((string)first["name"], (int)first["line"], (double)first["crap"]));
        Assert.Equal([16, 17, 18, 19, 20, 21, 22, 24, 25], first["untestedLines"].AsArray().Select(line => (int)line));
    }

    [Theory]
    [InlineData(@"D:\a\1\s\KIOSK\")]
    [InlineData("/_/Kiosk/")]
    [InlineData("")]
    public void Paths_of_other_machines_match(string root)
    {
        Edit("reports/usual.info", "/build/kiosk/Kiosk/", root);

        Assert.Equal(38, Totals(Scan("usual.info")["coverage"]).Lines);
    }

    [Fact]
    public void A_file_of_the_same_name_in_another_project_is_not_ours()
    {
        Edit("reports/usual.info", "/Kiosk/", "/Other/");

        Refuses("matches no scanned file", Line("usual.info"));
    }

    [Theory]
    [InlineData("usual.cobertura.xml")]
    [InlineData("usual.opencover.xml")]
    [InlineData("usual.info")]
    [InlineData("usual.json")]
    public void A_cut_off_report_is_named(string report)
    {
        Files.Write($"reports/{report}", File.ReadAllText(Files[$"reports/{report}"])[..^40]);

        Refuses(report, Line(report));
        Refuses("cut off", Line(report));
    }

    [Theory]
    [InlineData("<html />")]
    [InlineData("{ \"version\": 2 }")]
    [InlineData("id,created")]
    public void Another_kind_of_file_is_refused(string text)
    {
        Files.Write("reports/other", text);

        Refuses("this is not Cobertura", Line("other"));
    }

    [Theory]
    [InlineData("usual.json", "\"6\": 1", "\"6\": null")]
    [InlineData("usual.cobertura.xml", "hits=\"1\"", "hits=\"n/a\"")]
    [InlineData("usual.info", "DA:6,1", "DA:6,n/a")]
    [InlineData("usual.info", "DA:8,0", "DA:8,NaN")]
    [InlineData("usual.opencover.xml", "vc=\"0\"", "vc=\"Infinity\"")]
    public void A_count_that_is_no_number_is_refused(string report, string old, string now)
    {
        Edit($"reports/{report}", old, now);

        Refuses("cannot be read", Line(report));
    }

    [Fact]
    public void A_doctype_is_skipped_and_its_entities_are_never_expanded()
    {
        Edit("reports/usual.cobertura.xml", "<coverage ", "<!DOCTYPE coverage [<!ENTITY root \"Kiosk\">]><coverage ");
        Assert.Equal(38, Totals(Scan("usual.cobertura.xml")["coverage"]).Lines);

        Edit("reports/usual.cobertura.xml", "/Kiosk/", "/&root;/");
        Refuses("broken", Line("usual.cobertura.xml"));
    }

    [Fact]
    public void Moved_code_makes_a_report_stale_and_fails_its_gate()
    {
        Edit("Kiosk/Till.cs", "namespace Kiosk;", "// A\n// new\n// note.\nnamespace Kiosk;");

        Assert.Equal("Kiosk/Till.cs", (string)Assert.Single(Scan("usual.info")["coverage"]["stale"].AsArray()));
        Assert.Equal(1, Run([.. Line("usual.info"), "--min-coverage", "1"]).ExitCode);
    }

    [Fact]
    public void Only_product_files_with_code_are_listed_as_not_measured()
    {
        Files.Write("Kiosk/New.cs", Swallowing("New"));
        Files.Write("Kiosk/IOnly.cs", "interface IOnly { void M(); }");

        Assert.Equal("Kiosk/New.cs", (string)Assert.Single(Scan("usual.info")["coverage"]["notMeasured"].AsArray()));
    }

    [Fact]
    public void An_exclusion_on_one_part_covers_the_whole_type()
    {
        Edit("Kiosk/Till.cs", "public partial", "[ExcludeFromCodeCoverage] public partial");

        Assert.Equal((3, 3, 0, 0), Totals(Scan("usual.info")["coverage"]));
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

    private static JsonNode Procedure(JsonNode scan, string name) =>
        scan["files"]
            .AsArray()
            .SelectMany(file => file["procedures"].AsArray())
            .Single(one => (string)one["name"] == name)["coverage"];

    private string[] Line(params string[] reports) =>
        ["scan", Files.Folder, .. reports.SelectMany(report => new[] { "--coverage", Files[$"reports/{report}"] })];

    private JsonNode Scan(params string[] reports) => Json(Line(reports));

    private void Edit(string file, string old, string now) =>
        Files.Write(file, File.ReadAllText(Files[file]).ReplaceLineEndings("\n").Replace(old, now));
}
