using System.IO.Compression;
using System.Text.RegularExpressions;

namespace StyleReliability.Benchmarks;

/// <summary>
/// Times rebuilds of a project as it is, with our analyzer, and with SonarAnalyzer. No file of the project is changed.
/// </summary>
internal static class BuildSpeed
{
    private const string Sonar = "9.32.0.97167";

    public static void Run(string project)
    {
        using var work = new Scratch();
        ZipFile.ExtractToDirectory(
            Directory.GetFiles(Repository.At("artifacts"), "StyleReliability.Analyzers.*.nupkg").Single(),
            work["ours"]
        );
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
            var targets = work.Write(
                analyzers + ".targets",
                $"""<Project><ItemGroup><Analyzer Include="{work[analyzers]}/**/analyzers/**/*.dll" /></ItemGroup></Project>"""
            );
            string[] one = framework.Length > 0 ? ["-f", framework] : [];
            string[] properties =
            [
                "-p:TreatWarningsAsErrors=false",
                "-p:BuildProjectReferences=false",
                $"-p:CustomAfterMicrosoftCommonTargets={targets}",
            ];
            return work.Run(
                    "dotnet",
                    ["build", project, "--no-restore", "--no-incremental", .. one, .. properties, .. more]
                )
                .Succeeded();
        }

        var times = Timing.Medians(9, () => Rebuild("none"), () => Rebuild("ours"));
        Console.WriteLine($"Rebuild: {times[0]:0.00} s; with ours {times[1]:0.00} s, ratio {times[1] / times[0]:0.00}");
        var sonar = Timing.Medians(3, () => Rebuild("sonar"))[0];
        Console.WriteLine($"With SonarAnalyzer {Sonar}: {sonar:0.00} s, ratio {sonar / times[0]:0.00}");
        foreach (
            var (analyzers, assembly) in new[]
            {
                ("ours", "StyleReliability.Analyzers"),
                ("sonar", "SonarAnalyzer.CSharp"),
            }
        )
        {
            var log = Rebuild(analyzers, "-p:ReportAnalyzer=true", "-v:d").Output;
            Console.WriteLine(
                $"ReportAnalyzer, {assembly}: "
                    + $"{Regex.Match(log, $@"([\d.,]+)\s+<?\d+\s+{assembly}, Version").Groups[1]} s"
            );
        }
    }
}
