namespace StyleReliability.Scanning.Tests.Sources;

/// <summary>How the reports and the gate treat tests, and code that is not the team's.</summary>
public class OwnCodeCommandTests : ToolTests
{
    private const string Migration =
        "class Add : Migration { protected override void Up(MigrationBuilder b) { try { F(); } catch { } } }";

    [Fact]
    public void The_report_names_the_migrations_and_the_sources_of_packages()
    {
        Files.Write("A.cs", Swallowing("A"));
        Files.Write("Add.cs", Migration);
        Files.Write("packages/tiny.ioc/1.2.0/contentFiles/cs/any/Ioc.cs", Swallowing("Ioc"));

        var report = Run("scan", Files.Folder).Output.Replace('\n', ' ');

        Assert.Contains("1 line of Entity Framework migrations and 1 file from NuGet packages", report);
    }

    [Fact]
    public void A_failure_of_git_is_a_visible_warning()
    {
        Files.Write("A.cs", Swallowing("A"));
        Files.Commit("Start");
        Files.Variables["GIT_TEST_ASSUME_DIFFERENT_OWNER"] = "1";
        Files.Variables["GIT_CONFIG_GLOBAL"] = Files.Write("empty.config", "");
        Files.Variables["GIT_CONFIG_NOSYSTEM"] = "1";

        Assert.Contains("git failed (fatal: detected dubious ownership", RunInFolder("scan", "--format", "json").Error);
        Assert.Equal(2, RunInFolder("scan", "--since", "HEAD").ExitCode);
    }

    [Fact]
    public void Product_and_test_code_are_shown_apart()
    {
        WriteProductAndTests();

        var scan = Json("scan", Files.Folder);

        Assert.Equal(["true", "true", "false", "true", "true"], Texts(scan["files"], "test"));
        Assert.Equal(2200 / 27.0, (double)scan["summary"]["product"]["scores"]["structure"], 9);
        Assert.Equal(4, (int)scan["summary"]["tests"]["statements"]);
        Assert.Matches(@"Product +2 .*\n +Tests +4 ", Run("scan", Files.Folder).Output);
    }

    // The structure score is 83.9 with the tests and 81.5 without.
    [Fact]
    public void A_gate_counts_tests_unless_they_are_excluded()
    {
        WriteProductAndTests();
        int Gate(params string[] options) => Run(["scan", Files.Folder, "--min-structure", "83", .. options]).ExitCode;

        Assert.Equal((0, 1), (Gate(), Gate("--exclude-tests")));
        Files.Write("stylerel.json", """{ "excludeTests": true }""");
        Assert.Equal(1, Gate());
    }

    [Fact]
    public void Hotspots_leave_tests_out_of_the_table_and_mark_them_in_JSON()
    {
        WriteProductAndTests();
        Files.Commit("Start");

        Assert.DoesNotContain("Fake.cs", Run("hotspots", Files.Folder).Output);
        Assert.Contains("Fake.cs", Run("hotspots", Files.Folder, "--include-tests").Output);
        Assert.Equal(4, Texts(Json("hotspots", Files.Folder)["files"], "test").Count(test => test == "true"));
    }

    private void WriteProductAndTests()
    {
        const string helper = "class Fake { void M() => F(); }";
        Files.Write(
            "Checks/Checks.csproj",
            """<Project><PropertyGroup><IsTestProject>true</IsTestProject></PropertyGroup></Project>"""
        );
        Files.Write("Checks/Fake.cs", helper);
        Files.Write("Inline.cs", "class Inline { [Fact] void M() => F(); }");
        Files.Write("Latest/A.cs", Swallowing("A"));
        Files.Write("Shop.UnitTests/Fake.cs", helper);
        Files.Write("test/Fake.cs", helper);
    }
}
