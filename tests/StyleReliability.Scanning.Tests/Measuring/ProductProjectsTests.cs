namespace StyleReliability.Scanning.Tests.Measuring;

/// <summary>A project that references NUnit, and has one warning.</summary>
public class ProductProjectsTests : ToolTests
{
    private const string OneTest = "class Check { [Test] public void Works() { } }";

    public ProductProjectsTests()
    {
        Files.Write("Launcher.cs", "class Launcher { }");
        Files.Write("Game/Save.cs", Swallowing("Save"));
    }

    [Theory]
    [InlineData("")]
    [InlineData("Game/Game.csproj")]
    public void With_no_test_it_is_a_product(string path)
    {
        WriteProject("Game");

        Assert.Equal(1, Gate(path).ExitCode);
    }

    [Theory]
    [InlineData(8, 0)]
    [InlineData(9, 1)]
    public void It_is_test_code_where_a_tenth_of_its_files_hold_tests(int moreFiles, int exitCode)
    {
        WriteProject("Game");
        Files.Write("Game/Check.cs", OneTest);
        for (var i = 0; i < moreFiles; i++)
            Files.Write($"Game/Screen{i}.cs", $"class Screen{i} {{ }}");

        Assert.Equal(exitCode, Gate("").ExitCode);
    }

    [Fact]
    public void A_name_of_test_helpers_keeps_it_test_code()
    {
        WriteProject("Game.TestUtilities");

        Gate("").Succeeded();
    }

    [Fact]
    public void Its_own_word_keeps_it_test_code()
    {
        WriteProject("Game", "<IsTestProject>true</IsTestProject>");

        Gate("").Succeeded();
    }

    [Fact]
    public void Its_findings_fail_no_earlier_baseline()
    {
        WriteProject("Game");
        Files.Write("known.json", """{ "baselineVersion": 1, "rulesEdition": 2, "findings": [] }""");

        Gate("", "--baseline", Files["known.json"], "--min-score", "100").Succeeded();
    }

    [Fact]
    public void Its_coverage_fails_no_earlier_baseline()
    {
        WriteProject("Game");
        Files.Write("Launcher.cs", "Run();\n");
        Files.Write("a.info", "SF:Launcher.cs\nDA:1,1\nend_of_record\nSF:Game/Save.cs\nDA:5,0\nend_of_record\n");
        Files.Write("known.json", """{ "baselineVersion": 1, "rulesEdition": 2, "findings": [] }""");
        string[] gate = ["scan", Files.Folder, .. Words("--coverage a.info --min-coverage 100")];

        Assert.Equal((1, 0), (Run(gate).ExitCode, Run([.. gate, "--baseline", Files["known.json"]]).ExitCode));
    }

    private Ran Gate(string path, params string[] more) =>
        Run(["scan", Files[path], "--exclude-tests", "--fail-on", "warning", .. more]);

    private void WriteProject(string name, string property = "") =>
        Files.Write(
            $"Game/{name}.csproj",
            $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><TargetFramework>net10.0</TargetFramework>{property}</PropertyGroup>
              <ItemGroup><PackageReference Include="NUnit" Version="4.1.0" /></ItemGroup>
            </Project>
            """
        );
}
