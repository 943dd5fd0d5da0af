using System.Text.Json.Nodes;

namespace StyleReliability.EndToEnd.Tests;

/// <summary>A scan of a project or a solution sees what a real build of it sees.</summary>
[Collection(nameof(Installed))]
public class BuildParityTests(Installed installed)
{
    private const string Swallowing = "class # { void M() { try { M(); } catch { } } }";

    // Razor, a folder named obj, a migration and an interface go along, since a build is slow.
    [Fact]
    public void Every_way_of_setting_a_severity_gives_the_same_findings()
    {
        using var shop = installed.Shop(
            """
<ErrorLog>build.sarif,version=2.1</ErrorLog>
<CodeAnalysisRuleSet>team.ruleset</CodeAnalysisRuleSet>
<TreatWarningsAsErrors>true</TreatWarningsAsErrors>
<WarningsAsErrors>SR3006</WarningsAsErrors>
<WarningsNotAsErrors>SR2002;SR1002</WarningsNotAsErrors>
<NoWarn>SR3009</NoWarn>
""",
            """<FrameworkReference Include="Microsoft.AspNetCore.App" />"""
        );
        shop.Write(
            "App.csproj",
            File.ReadAllText(shop["App.csproj"]).Replace("Microsoft.NET.Sdk", "Microsoft.NET.Sdk.Razor")
        );
        shop.Write(
            "team.ruleset",
            """<RuleSet Name="Team" ToolsVersion="16.0"><Rules AnalyzerId="A" RuleNamespace="A"><Rule Id="SR2005" Action="None" /><Rule Id="SR2009" Action="Error" /><Rule Id="SR2006" Action="Info" /></Rules></RuleSet>"""
        );
        shop.Write(".globalconfig", "is_global = true\ndotnet_diagnostic.SR3003.severity = warning");
        shop.Write(
            ".editorconfig",
            "[*.cs]\nstylerel.max_nesting = 2\nstylerel.max_parameters = 1\ndotnet_diagnostic.SR2006.severity = "
                + "error\ndotnet_diagnostic.SR1002.severity = "
                + "warning\ndotnet_analyzer_diagnostic.category-Readability.severity = error"
        );
        shop.Write(
            "Page.razor",
            "<p>Hello</p>\n@code {\n    bool M(int n)\n    {\n        try { M(n); "
                + "} catch { }\n        return n > 37;\n    }\n}"
        );
        shop.Write("Formats/obj/Reader.cs", Swallowing.Replace("#", "Reader"));
        shop.Write(
            "Add.cs",
            "class MigrationBuilder; class Migration; class Add : "
                + "Migration { void Up(MigrationBuilder b) { try { Up(b); } catch { } } }"
        );
        shop.Write("IPair.cs", "interface IPair { void Set(int a, int b); }");
        shop.Write(
            "Pair.cs",
            "class Pair : IPair { public void Set(int a, int b) { } public void Own(int a, int b) { } }"
        );

        shop.Run("dotnet", "build");

        var built = Findings(JsonNode.Parse(File.ReadAllText(shop["build.sarif"])));
        Assert.Contains(built, finding => finding.StartsWith("Page.razor SR2008 error", StringComparison.Ordinal));
        Assert.Equal(built, Findings(shop.Run(installed.Tool, "scan", "App.csproj", "--format", "sarif").Json));
    }

    [Fact]
    public void The_manuals_recipe_imports_the_logs_of_a_solution_that_is_up_to_date()
    {
        using var files = Solution("<AnalysisMode>All</AnalysisMode><UseArtifactsOutput>true</UseArtifactsOutput>");
        var recipe = File.ReadAllText(Repository.At("docs/settings.md")).Split("## Importing")[1];
        files.Write("Directory.Build.targets", recipe.Split("```xml")[1].Split("```")[0].Trim());
        files.Write(".editorconfig", "[*.cs]\nstylerel.import.CA1031 = structure, 1");
        files.Run("dotnet", "build").Succeeded();
        files.Run("dotnet", "build").Succeeded();

        var glob = recipe.Split("--import '")[1].Split('\'')[0];
        var scan = files.Run(installed.Tool, "scan", "--import", glob, "--efficiency", "--format", "json").Json;

        Assert.Equal(2, scan["files"].AsArray().Count(file => file["findings"].ToJsonString().Contains("CA1031")));
        Assert.True((double)scan["summary"]["classic"]["epsilon"] > 1);
    }

    [Fact]
    public void A_solution_gives_its_folder_to_its_projects_and_each_framework_is_read()
    {
        using var files = Solution("");
        files.Write(
            "A/A.csproj",
            """<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><TargetFramework /><TargetFrameworks>netstandard2.0;net10.0</TargetFrameworks></PropertyGroup><ItemGroup><Compile Include="$(SolutionDir)$(SolutionName)/*.cs" /></ItemGroup></Project>"""
        );
        files.Write(
            "All/Shared.cs",
            "class S {\n#if NET\nvoid New() { }\n#elif NETSTANDARD\nvoid Old() { }\n#else\nvoid Never() { }\n#endif\n}"
        );

        var scan = files.Run(installed.Tool, "scan", "All.slnx", "--format", "json").Json;

        var shared = scan["files"].AsArray().Single(file => (string)file["path"] == "All/Shared.cs");
        Assert.Equal(["S.New", "S.Old"], shared["procedures"].AsArray().Select(procedure => (string)procedure["name"]));
    }

    [Fact]
    public void A_scan_without_Razor_files_needs_no_Razor_compiler()
    {
        using var files = new Scratch();
        var tool = Directory.GetFiles(
            Path.GetDirectoryName(installed.Tool),
            "stylerel.dll",
            SearchOption.AllDirectories
        )[0];
        foreach (var file in Directory.GetFiles(Path.GetDirectoryName(tool)).Where(file => !file.Contains("Razor")))
            File.Copy(file, files[Path.GetFileName(file)]);
        files.Write("src/A.cs", Swallowing.Replace("#", "A"));

        Assert.Equal(
            1,
            (int)files.Run("dotnet", "stylerel.dll", "scan", "src", "--format", "json").Json["summary"]["findings"]
        );
    }

    private static string[] Findings(JsonNode log)
    {
        static string Describe(JsonNode result, JsonNode place) =>
            $"{((string)place["artifactLocation"]["uri"]).Split('/')[^1]} {result["ruleId"]} {result["level"]} "
            + $"{place["region"].ToJsonString()}";
        var ours = log["runs"]
            [0]["results"]
            .AsArray()
            .Where(result => ((string)result["ruleId"]).StartsWith("SR", StringComparison.Ordinal));
        return [.. ours.Select(result => Describe(result, result["locations"][0]["physicalLocation"])).Order()];
    }

    private static Scratch Solution(string properties)
    {
        var files = new Scratch();
        files.Write("All.slnx", """<Solution><Project Path="A/A.csproj" /><Project Path="B/B.csproj" /></Solution>""");
        files.Write(
            "Directory.Build.props",
            $"<Project><PropertyGroup><TargetFramework>net10.0</TargetFramework>{properties}</PropertyGroup></Project>"
        );
        foreach (var name in new[] { "A", "B" })
        {
            files.Write($"{name}/{name}.csproj", """<Project Sdk="Microsoft.NET.Sdk" />""");
            files.Write($"{name}/{name}.cs", Swallowing.Replace("#", name));
        }

        return files;
    }
}
