using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace StyleReliability.EndToEnd.Tests;

[Collection(nameof(Installed))]
public class PackageTests(Installed installed)
{
    [Theory]
    [InlineData("", "")]
    [InlineData("<StyleReliabilityPreset>classic</StyleReliabilityPreset><NoWarn>SR4108</NoWarn>", "")]
    [InlineData(
        "<LangVersion>13</LangVersion>",
        """<PackageReference Include="Microsoft.Net.Compilers.Toolset" Version="4.14.0" PrivateAssets="all" />"""
    )]
    public void A_build_and_a_scan_report_the_same_findings(string properties, string items)
    {
        using var shop = installed.Shop(properties + "<ErrorLog>build.sarif,version=2.1</ErrorLog>", items);
        shop.Write(".editorconfig", "[*.cs]\nstylerel.max_nesting = 2\ndotnet_diagnostic.SR3006.severity = none");
        Assert.Contains("warning SR2002", shop.Run("dotnet", "build").Succeeded().Output);
        var built = JsonNode.Parse(File.ReadAllText(shop["build.sarif"]))["runs"][0]["results"].AsArray();
        var scanned = shop.Run(installed.Tool, "scan", "App.csproj", "--format", "sarif")
            .Json["runs"][0]["results"]
            .AsArray();
        static string Describe(JsonNode result) =>
            $"{result["ruleId"]} {result["level"]} {result["locations"][0]["physicalLocation"]["region"]} "
            + $"{result["message"]}";
        Assert.Equal(built.Select(Describe).Order(), scanned.Select(Describe).Order());
        Assert.Empty(Directory.GetFiles(shop["bin"], "StyleReliability*", SearchOption.AllDirectories));
    }

    [Fact]
    public void A_minimum_score_fails_the_build()
    {
        using var shop = installed.Shop("<StyleReliabilityMinStructure>90</StyleReliabilityMinStructure>");
        var ran = shop.Run("dotnet", "build");
        Assert.Equal(1, ran.ExitCode);
        Assert.Matches(
            @"error SR0003: The structure score is [\d.]+, below the minimum of 90\..*Checkout.cs\(16\) SR2002",
            ran.Output
        );
    }

    [Fact]
    public void Dotnet_format_applies_the_fixes()
    {
        using var shop = installed.Shop();
        string[] fixable = ["SR2002", "SR2005", "SR2006", "SR2009", "SR3003", "SR3006", "SR3009"];
        shop.Run("dotnet", ["format", "analyzers", "--severity", "info", "--diagnostics", .. fixable]).Succeeded();
        shop.Run("dotnet", "build").Succeeded();
        var left = shop.Run(installed.Tool, "scan", "--format", "gitlab")
            .Json.AsArray()
            .Select(finding => (string)finding["check_name"]);
        Assert.Equal(["SR2008"], left);
    }

    [Fact]
    public void The_librarys_example_compiles_and_runs()
    {
        static string Example(string page) =>
            Regex.Match(File.ReadAllText(Repository.At(page)), @"```csharp([\s\S]*?)```").Groups[1].Value;
        using var app = installed.NewProject(
            "<OutputType>Exe</OutputType>",
            $"""<PackageReference Include="StyleReliability.Models" Version="{Repository.Version}" />"""
        );
        app.Write("Program.cs", Example("nuget/models/README.md"));
        Assert.Matches(
            @"Remaining: \d+ \(\d+ to \d+\)\s+Musa's total: 5\d",
            app.Run("dotnet", "run").Succeeded().Output
        );
    }

    [Fact]
    public void A_solution_is_evaluated_for_its_files_and_symbols()
    {
        using var files = new Scratch();
        const string start =
            """<Project Sdk="Microsoft.NET.Sdk"><ItemGroup><Compile Include="../Linked.cs" /><Compile Remove="Old.cs" /></ItemGroup>""";
        files.Write("All.slnx", """<Solution><Project Path="A/A.csproj" /><Project Path="B/B.csproj" /></Solution>""");
        files.Write(
            "A/A.csproj",
            start
                + "<PropertyGroup><TargetFrameworks>netstandard2.0;net10.0</TargetFrameworks></PropertyGroup></Project>"
        );
        files.Write(
            "B/B.csproj",
            start + "<PropertyGroup><TargetFramework>net472</TargetFramework></PropertyGroup></Project>"
        );
        files.Write("A/Old.cs", "class Old { void M() { } }");
        files.Write(
            "A/A.cs",
            "#if NET8_0_OR_GREATER && NETCOREAPP3_1_OR_GREATER && NET && DEBUG && !NET11_0_OR_GREATER\nclass A { "
                + "void M() { } }\n#endif"
        );
        files.Write(
            "B/B.cs",
            "#if NET472 && NET461_OR_GREATER && NETFRAMEWORK && !NET48_OR_GREATER && !NET\nclass B { void M() { } "
                + "}\n#endif"
        );
        files.Write("Linked.cs", "class L { void M() { } }");
        var scan = files.Run(installed.Tool, "scan", "All.slnx", "--format", "json").Json;
        Assert.Equal(
            ["A.M", "B.M", "L.M"],
            scan["files"].AsArray().Select(file => (string)file["procedures"][0]["name"])
        );
        Assert.Equal(2, scan["projects"].AsArray().Count);
    }

    // Optimised, Add is ldarg, ldarg, add, ret.
    [Fact]
    public void Efficiency_counts_the_instructions_of_the_built_sources()
    {
        using var app = installed.NewProject("<Optimize>true</Optimize>", "");
        double Epsilon() =>
            (double)
                app.Run(installed.Tool, "scan", "--efficiency", "--format", "json").Json["summary"]["classic"][
                    "epsilon"
                ];
        app.Write("A.cs", "public static class A { public static int Add(int a, int b) => a + b; }");
        app.Run("dotnet", "build").Succeeded();
        Assert.Equal(4, Epsilon());
        app.Write("A.cs", "public static class A { public static async Task Wait() => await Task.Yield(); }");
        Assert.Contains("run 'dotnet build'", app.Run(installed.Tool, "scan", "--efficiency").Error);
        app.Run("dotnet", "build").Succeeded();
        Assert.True(Epsilon() > 50, "The state machine is counted.");
    }

    [Theory]
    [InlineData("scan src --format json")]
    [InlineData("scan samples --format html")]
    [InlineData("forecast samples/defects.csv --format html")]
    public void The_bytes_are_the_same_on_one_core_and_in_another_locale(string line)
    {
        using var here = new Scratch();
        var arguments = line.Split(' ').Select((word, i) => i == 1 ? Repository.At(word) : word).ToArray();
        here.Variables["DOTNET_PROCESSOR_COUNT"] = "4";
        var usual = here.Run(installed.Tool, arguments).Succeeded().Output;
        here.Variables["DOTNET_PROCESSOR_COUNT"] = "1";
        here.Variables["LC_ALL"] = "tr_TR.UTF-8";
        here.Variables["TZ"] = "Pacific/Auckland";
        Assert.Equal(usual, here.Run(installed.Tool, arguments).Output);
    }
}
