using StyleReliability.Input;
using StyleReliability.Scanning.Analyses.Coverage.Reading;

namespace StyleReliability.Scanning.Tests.Analyses.Coverage.Reading;

public sealed class CoverageFilesTests : IDisposable
{
    private const string Lcov = "SF:A.cs\nDA:1,1\nend_of_record\n";

    private readonly Scratch folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("Till.cs")]
    [InlineData("Till.Change.cs")]
    public void Microsofts_XML_gives_the_lines_of_its_Cobertura(string source)
    {
        Dictionary<int, bool> LinesIn(string report) =>
            CoverageFiles
                .Read(Repository.Fixture($"coverage/reports/{report}"))
                .Files[$"/build/kiosk/Kiosk/{source}"]
                .Lines;

        Assert.Equal(LinesIn("microsoft.cobertura.xml"), LinesIn("microsoft.xml"));
    }

    [Fact]
    public void A_statement_that_ran_in_part_counts_on_each_of_its_lines()
    {
        var report = ReadMicrosoft("""<range source_id="0" start_line="3" end_line="4" covered="partial" />""");

        Assert.Equal(new() { [3] = true, [4] = true }, report.Files["A.cs"].Lines);
    }

    [Fact]
    public void Code_that_the_compiler_hides_has_no_line()
    {
        var report = ReadMicrosoft(
            """<range source_id="0" start_line="16707566" end_line="16707566" covered="no" />"""
        );

        Assert.Empty(report.Files["A.cs"].Lines);
    }

    [Fact]
    public void An_unknown_state_of_a_statement_is_refused() =>
        Assert.Throws<InputException>(() =>
            ReadMicrosoft("""<range source_id="0" start_line="3" covered="maybe" />""")
        );

    [Theory]
    [InlineData("discovery.json", """{ "issuer": "x" }""")]
    [InlineData("coverage-summary.json", """{ "total": { "lines": { "pct": 80 } } }""")]
    [InlineData("Recovery.xml", "<steps />")]
    [InlineData("Recovery.xml", "")]
    [InlineData("coverlet.core.xml", "<doc><assembly /></doc>")]
    [InlineData("settings.xml", "<Configuration><CoverageFileName>a</CoverageFileName></Configuration>")]
    [InlineData("Clover.xml", """<coverage generated="1" clover="1"><project /></coverage>""")]
    [InlineData("results.xml", "<results><test /></results>")]
    [InlineData("build.info", "Built on Monday")]
    [InlineData("run.coverage", "PCH")]
    public void Another_file_in_a_folder_is_passed_over(string name, string text)
    {
        folder.Write("lcov.info", Lcov);
        folder.Write(name, text);

        Assert.Equal(["lcov.info"], FindNames());
    }

    [Theory]
    [InlineData("microsoft.xml", "run.xml")]
    [InlineData("usual.json", "out.json")]
    [InlineData("usual.opencover.xml", "out.xml")]
    [InlineData("usual.cobertura.xml", "out.xml")]
    public void A_report_is_found_under_any_name(string report, string name)
    {
        File.Copy(Repository.Fixture($"coverage/reports/{report}"), folder[name]);

        Assert.Equal([name], FindNames());
    }

    [Fact]
    public void An_empty_report_is_found_so_that_it_can_be_refused()
    {
        folder.Write("coverage.cobertura.xml", "");

        Assert.Equal(["coverage.cobertura.xml"], FindNames());
    }

    [Fact]
    public void Microsofts_binary_file_is_refused_with_the_way_to_a_report()
    {
        folder.Write("run.coverage", "PCH\0\0\0");

        var error = Assert.Throws<InputException>(() =>
            CoverageFiles.Read(CoverageFiles.Find([folder.Folder]).Single())
        );

        Assert.Contains("binary coverage format", error.Message);
        Assert.Contains("Format=cobertura", error.Message);
    }

    private IEnumerable<string> FindNames() => CoverageFiles.Find([folder.Folder]).Select(Path.GetFileName);

    private CoverageReport ReadMicrosoft(string range) =>
        CoverageFiles.Read(
            folder.Write(
                "run.xml",
                $"""
                <results><modules><module>
                  <functions><function><ranges>{range}</ranges></function></functions>
                  <source_files><source_file id="0" path="A.cs" /></source_files>
                </module></modules></results>
                """
            )
        );
}
