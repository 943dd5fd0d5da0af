using StyleReliability.Scanning.Analyses.Coverage;
using StyleReliability.Scanning.Analyses.Coverage.Reading;

namespace StyleReliability.Scanning.Tests.Analyses.Coverage;

// The reports are real ones of the made-up project in Fixtures/coverage, whose README has ReportGenerator's totals.
public class TestCoverageTests : ScannerTestBase
{
    public TestCoverageTests() => Files.CopyFrom(Repository.Fixture("coverage"));

    [Theory]
    [InlineData("usual.cobertura.xml", 22, 2)]
    [InlineData("usual.opencover.xml", 22, 2)]
    [InlineData("usual.info", 22, 2)]
    [InlineData("usual.json", 22, 2)]
    [InlineData("microsoft.cobertura.xml", 21, 0)]
    public void Totals_are_those_of_ReportGenerator_less_the_branches_of_await(string report, int covered, int awaits)
    {
        var coverage = Measure(report);

        Assert.Equal(new Ratio(covered, 38), coverage.Lines);
        Assert.Equal(new Ratio(4 - awaits, 10 - awaits), coverage.Branches);
    }

    // The second run adds two lines of Sign, and its other branch.
    [Theory]
    [InlineData("opencover.xml", 3, false)]
    [InlineData("info", 3, false)]
    [InlineData("json", 3, false)]
    [InlineData("cobertura.xml", 2, true)]
    public void Runs_merge_exactly_or_to_a_stated_lower_bound(string format, int branches, bool isLowerBound)
    {
        var coverage = Measure($"usual.{format}", $"refund.{format}");

        Assert.Equal(new Ratio(24, 38), coverage.Lines);
        Assert.Equal(new Ratio(branches, 8), coverage.Branches);
        Assert.Equal(isLowerBound, coverage.IsLowerBound);
    }

    [Theory]
    [InlineData("", 24)]
    [InlineData("usual.*", 22)]
    public void A_folder_or_a_glob_may_hold_all_formats(string pattern, int covered) =>
        Assert.Equal(new Ratio(covered, 38), Measure(pattern).Lines);

    [Theory]
    [InlineData("Till.ChargeAsync", 5, 7)]
    [InlineData("Till.Twice.Doubled", 3, 3)]
    [InlineData("Drawer.First", 3, 3)]
    [InlineData("Till.Sign", 4, 6)]
    public void Lines_land_on_their_procedure(string name, int covered, int total) =>
        Assert.Equal(new Ratio(covered, total), MeasureProcedure(name, "usual.cobertura.xml").Lines);

    [Fact]
    public void All_paths_are_met_only_where_that_follows()
    {
        Assert.True(MeasureProcedure("Till.Sign", "usual.info", "refund.info").MeetsAllPaths);
        Assert.False(MeasureProcedure("Till.ChargeAsync", "usual.info", "refund.info").MeetsAllPaths);
    }

    [Fact]
    public void The_least_tested_complexity_comes_first()
    {
        var first = Measure("usual.info").TestNext[0];

        Assert.Equal(("Till.Coins", 15), (first.Procedure.Name, first.Procedure.Line));
        Assert.Equal([16, 17, 18, 19, 20, 21, 22, 24, 25], first.UntestedLines);

        // Complexity 3 and no coverage: 3² + 3.
        Assert.Equal(12.0, first.Crap);
    }

    [Theory]
    [InlineData(@"D:\a\1\s\KIOSK\")]
    [InlineData("/_/Kiosk/")]
    [InlineData("")]
    public void Paths_of_other_machines_match(string root)
    {
        Edit("reports/usual.info", "/build/kiosk/Kiosk/", root);

        Assert.Equal(38, Measure("usual.info").Lines.Total);
    }

    [Fact]
    public void A_file_of_the_same_name_in_another_project_is_not_ours()
    {
        Edit("reports/usual.info", "/Kiosk/", "/Other/");

        AssertRefused("matches no scanned file", () => Measure("usual.info"));
    }

    [Theory]
    [InlineData("usual.cobertura.xml")]
    [InlineData("usual.opencover.xml")]
    [InlineData("usual.info")]
    [InlineData("usual.json")]
    public void A_cut_off_report_is_named(string report)
    {
        Files.Write($"reports/{report}", File.ReadAllText(Files[$"reports/{report}"])[..^40]);

        AssertRefused(report, () => Measure(report));
        AssertRefused("cut off", () => Measure(report));
    }

    [Theory]
    [InlineData("<html />")]
    [InlineData("""{ "version": 2 }""")]
    [InlineData("id,created")]
    public void Another_kind_of_file_is_refused(string text)
    {
        Files.Write("reports/other", text);

        AssertRefused("this is not Cobertura", () => Measure("other"));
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

        AssertRefused("cannot be read", () => Measure(report));
    }

    [Fact]
    public void A_doctype_is_skipped_and_its_entities_are_never_expanded()
    {
        Edit("reports/usual.cobertura.xml", "<coverage ", "<!DOCTYPE coverage [<!ENTITY root \"Kiosk\">]><coverage ");
        Assert.Equal(38, Measure("usual.cobertura.xml").Lines.Total);

        Edit("reports/usual.cobertura.xml", "/Kiosk/", "/&root;/");
        AssertRefused("broken", () => Measure("usual.cobertura.xml"));
    }

    [Fact]
    public void A_file_that_was_saved_after_the_tests_ran_is_named()
    {
        File.SetLastWriteTimeUtc(Files["Kiosk/Till.cs"], DateTime.UtcNow.AddMinutes(1));

        Assert.Contains("may be of other lines: Kiosk/Till.cs.", Assert.Single(Measure("usual.info").Notes));
    }

    [Fact]
    public void A_checkout_that_is_wholly_newer_than_its_report_gets_no_note()
    {
        File.SetLastWriteTimeUtc(Files["reports/usual.info"], DateTime.UtcNow.AddMinutes(-1));

        Assert.Empty(Measure("usual.info").Notes);
    }

    [Fact]
    public void Only_product_files_with_code_are_listed_as_not_measured()
    {
        Files.Write("Kiosk/New.cs", ClassWithEmptyCatch("New"));
        Files.Write("Kiosk/IOnly.cs", "interface IOnly { void M(); }");

        Assert.Equal(["Kiosk/New.cs"], Measure("usual.info").NotMeasured);
    }

    [Fact]
    public void An_exclusion_on_one_part_covers_the_whole_type()
    {
        Edit("Kiosk/Till.cs", "public partial", "[ExcludeFromCodeCoverage] public partial");

        var coverage = Measure("usual.info");

        Assert.Equal(new Ratio(3, 3), coverage.Lines);
        Assert.Equal(new Ratio(0, 0), coverage.Branches);
    }

    private TestCoverage Measure(params string[] reports) =>
        new(ReportPaths(reports), ScanFolder(Defaults with { MapsCoverage = true }));

    private ProcedureCoverage MeasureProcedure(string name, params string[] reports)
    {
        var scan = ScanFolder(Defaults with { MapsCoverage = true });
        var coverage = new TestCoverage(ReportPaths(reports), scan);
        var procedures = scan.Files.SelectMany(file => coverage.Find(file)?.Procedures ?? []);
        return procedures.Single(one => one.Procedure.Name == name);
    }

    private string[] ReportPaths(string[] reports) => Array.ConvertAll(reports, report => Files[$"reports/{report}"]);

    private void Edit(string file, string old, string now) =>
        Files.Write(file, File.ReadAllText(Files[file]).ReplaceLineEndings("\n").Replace(old, now));
}
