namespace StyleReliability.Scanning.Tests.Analyses.Design;

/// <summary>Orders and Billing use each other, which shows only with the global usings of their project.</summary>
public class ImportedUsingsTests : ToolTests
{
    private const string Usings = """<Project><ItemGroup><Using Include="Orders;Billing" /></ItemGroup></Project>""";

    public ImportedUsingsTests()
    {
        Files.Write("P/Order.cs", "namespace Orders; public class Order { public Invoice I; }");
        Files.Write("P/Invoice.cs", "namespace Billing; public class Invoice { public Order O; }");
        WriteProject("");
    }

    [Theory]
    [InlineData("P")]
    [InlineData("P/P.csproj")]
    public void Those_of_the_build_targets_count(string path)
    {
        Files.Write("Directory.Build.targets", Usings);

        Assert.Equal(1, Gate(path).ExitCode);
    }

    [Theory]
    [InlineData(@"..\build\Usings.props")]
    [InlineData("../build/*.props")]
    [InlineData("$(BuildFolder)/Usings.props")]
    [InlineData("$([MSBuild]::GetPathOfFileAbove('Above.props'))")]
    [InlineData(
        @"$([MSBuild]::GetDirectoryNameOfFileAbove($(MSBuildProjectDirectory), 'Above.props'))\build\Usings.props"
    )]
    [InlineData("$([MSBuild]::GetDirectoryNameOfFileAbove('..', Above.props))/Above.props")]
    public void A_folder_scan_follows_an_import(string import)
    {
        Files.Write("build/Usings.props", Usings);
        Files.Write("Above.props", import.Contains("Usings", StringComparison.Ordinal) ? "<Project />" : Usings);
        Files.Write(
            "Directory.Build.props",
            "<Project><PropertyGroup><BuildFolder>$(MSBuildThisFileDirectory)build</BuildFolder></PropertyGroup></Project>"
        );
        WriteProject($"""<Import Project="{import}" />""");

        Assert.Equal(1, Gate("P").ExitCode);
    }

    [Fact]
    public void Those_of_a_linked_source_file_count()
    {
        Files.Write("Usings.cs", "global using Orders;\nglobal using Billing;\n");
        WriteProject("""<ItemGroup><Compile Include="../Usings.cs" /></ItemGroup>""");

        Assert.Equal(1, Gate("P").ExitCode);
    }

    [Fact]
    public void Files_that_import_each_other_are_read_once()
    {
        WriteProject("""<Import Project="P.csproj" />""");

        Gate("P").Succeeded();
    }

    [Theory]
    [InlineData(2, 0)]
    [InlineData(3, 1)]
    public void The_cycle_fails_no_earlier_baseline(int edition, int exitCode)
    {
        Files.Write("Directory.Build.targets", Usings);
        Files.Write("known.json", $$"""{ "baselineVersion": 1, "rulesEdition": {{edition}}, "findings": [] }""");

        Assert.Equal(exitCode, Gate("P/P.csproj", "--baseline", Files["known.json"]).ExitCode);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void A_cycle_that_needs_no_import_fails_beside_an_earlier_baseline(int edition)
    {
        Files.Write("P/Usings.cs", "global using Orders;\nglobal using Billing;\n");
        Files.Write("known.json", $$"""{ "baselineVersion": 1, "rulesEdition": {{edition}}, "findings": [] }""");

        Assert.Equal(1, Gate("P", "--baseline", Files["known.json"]).ExitCode);
    }

    private Ran Gate(string path, params string[] more) => Run(["scan", Files[path], "--max-cycles", "0", .. more]);

    private void WriteProject(string body) =>
        Files.Write(
            "P/P.csproj",
            $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup>
              {body}
            </Project>
            """
        );
}
