using System.IO.Compression;
using System.Text.RegularExpressions;

namespace StyleReliability.Benchmarks;

/// <summary>
/// Times rebuilds of a project as it is, with our analyzer, with that and a large baseline, and with SonarAnalyzer. No
/// file of the project is changed.
/// </summary>
internal static class BuildSpeed
{
    private const string Sonar = "9.32.0.97167";

    public static void Run(string project)
    {
        using var work = new Scratch();
        var package = Directory.GetFiles(Repository.At("artifacts"), "StyleReliability.Analyzers.*.nupkg").Single();
        ZipFile.ExtractToDirectory(package, work["ours"]);
        ZipFile.ExtractToDirectory(package, work["gated"]);
        using var gateFolder = new LargeBaseline(project);
        var settings = gateFolder.Settings;
        work.Write(
            "get/get.csproj",
            $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup>
              <ItemGroup><PackageDownload Include="SonarAnalyzer.CSharp" Version="[{Sonar}]" /></ItemGroup>
            </Project>
            """
        );
        work.Run("dotnet", "restore", "get", "--packages", "sonar").Succeeded();
        work.Run("dotnet", "build", project).Succeeded();
        var framework = work.Run("dotnet", "msbuild", project, "-getProperty:TargetFrameworks")
            .Output.Trim()
            .Split(';')[^1];
        Ran Rebuild(string analyzers, params string[] more)
        {
            var gate =
                analyzers == "gated"
                    ? $"""<Import Project="{work["gated/build/StyleReliability.Analyzers.targets"]}" />"""
                    : "";
            var targets = work.Write(
                analyzers + ".targets",
                $"""<Project>{gate}<ItemGroup><Analyzer Include="{work[analyzers]}/**/analyzers/**/*.dll" /></ItemGroup></Project>"""
            );
            string[] one = framework.Length > 0 ? ["-f", framework] : [];
            string[] properties =
            [
                "-p:TreatWarningsAsErrors=false",
                $"-p:StyleReliabilitySettings={settings}",
                "-p:BuildProjectReferences=false",
                $"-p:CustomAfterMicrosoftCommonTargets={targets}",
            ];
            return work.Run(
                    "dotnet",
                    ["build", project, "--no-restore", "--no-incremental", .. one, .. properties, .. more]
                )
                .Succeeded();
        }

        Timing.CompareWithFirst(
            7,
            ("Rebuild", () => Rebuild("none")),
            ("With ours", () => Rebuild("ours")),
            ($"With a baseline of {LargeBaseline.Entries:N0} entries", () => Rebuild("gated")),
            ($"With SonarAnalyzer {Sonar}", () => Rebuild("sonar"))
        );
        foreach (
            var (analyzers, assembly) in new[]
            {
                ("ours", "StyleReliability.Analyzers"),
                ("gated", "StyleReliability.Analyzers"),
                ("sonar", "SonarAnalyzer.CSharp"),
            }
        )
        {
            var log = Rebuild(analyzers, "-p:ReportAnalyzer=true", "-v:d").Output;
            Console.WriteLine(
                $"ReportAnalyzer, {analyzers}: "
                    + $"{Regex.Match(log, $@"([\d.,]+)\s+<?\d+\s+{assembly}, Version").Groups[1]} s"
            );
        }
    }
}
