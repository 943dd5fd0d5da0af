using System.IO.Compression;
using System.Text.RegularExpressions;

namespace StyleReliability.EndToEnd.Tests;

[Collection(nameof(Installed))]
public class InstallTests(Installed installed)
{
    private const string Swallowing = "class Bad { void M() { try { M(); } catch { } } }";

    [Fact]
    public void The_install_line_ignores_source_mapping_and_a_higher_version_on_another_feed()
    {
        using var folder = Hostile();

        folder.Run("dotnet", [.. installed.InstallArguments, "--tool-path", "tool"]).Succeeded();

        Assert.Equal(Repository.Version, folder.Run(folder["tool/stylerel"], "--version").Output.Trim());
    }

    [SkippableFact]
    public void Musl_has_a_package_whose_launcher_is_for_musl()
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "The packages for Linux are packed on Linux.");
        using var package = ZipFile.OpenRead(
            Directory.GetFiles(installed.Packages, "StyleReliability.Tool.linux-musl-*.nupkg").Single()
        );
        using var launcher = new StreamReader(package.Entries.Single(entry => entry.Name == "stylerel").Open());

        Assert.Contains("/lib/ld-musl-", launcher.ReadToEnd());
    }

    // A folder that pins a missing SDK is the hardest place to install from.
    [SkippableTheory]
    [InlineData("github", ".github/workflows/stylerel.yml", "::warning file=Bad.cs")]
    [InlineData("gitlab", ".gitlab-ci.yml", "Bad.cs:1")]
    [InlineData("azure", "azure-pipelines.yml", "sourcepath=Bad.cs")]
    public void A_pipeline_installs_from_git_and_fails_on_new_bad_code(string platform, string file, string expected)
    {
        using var source = Source();
        using var team = Team("--ci", platform, "--source", source.Folder);

        var ran = team.Run("bash", "-ec", ScriptOf(team[file]));

        Assert.Contains(expected, ran.Output);
        Assert.Equal(1, ran.ExitCode);
    }

    [SkippableFact]
    public void The_action_and_the_hook_run_the_gate()
    {
        using var team = Team();
        using var runner = new Scratch();
        team.Variables["GITHUB_ACTION_PATH"] = installed.Clone;
        team.Variables["RUNNER_TEMP"] = runner.Folder;
        team.Variables["SCAN_SARIF"] = runner["a b.sarif"];

        Assert.Equal(1, team.Run("bash", "-ec", ScriptOf(Repository.At("action.yml"))).ExitCode);
        Assert.Contains("SR2008", File.ReadAllText(runner["a b.sarif"]));

        // The hook finds a tool that is there, and builds no other.
        Directory.CreateSymbolicLink(Path.Combine(installed.Packages, "tool"), runner["stylerel-bin"]);
        Assert.StartsWith("Gate failed", team.Run("sh", Path.Combine(installed.Clone, "nuget/pre-commit.sh")).Output);
    }

    [Theory]
    [InlineData("false")]
    [InlineData("true")]
    public void Init_brings_the_analyzers_into_a_strict_build(string isCentral)
    {
        using var app = installed.NewProject("<TreatWarningsAsErrors>true</TreatWarningsAsErrors>", "");
        app.Write(
            "Directory.Packages.props",
            $"<Project><PropertyGroup><ManagePackageVersionsCentrally>{isCentral}</ManagePackageVersionsCentrally></PropertyGroup></Project>"
        );
        app.Write("Bad.cs", Swallowing.Replace("{ try { M(); } catch { } }", "{\n    try { M(); }\n    catch { }\n}"));

        Assert.Contains(
            "will show 0 warnings.",
            app.Run(installed.Tool, "init", "--analyzers", "--feed", installed.Packages).Succeeded().Output
        );
        Assert.DoesNotContain("SR2008", app.Run("dotnet", "build", "-warnaserror").Succeeded().Output);

        app.Write("Worse.cs", "class Worse { void Run() { try { Run(); } catch { } } }");
        Assert.Matches(@"Worse\.cs.*warning SR2008", app.Run("dotnet", "build").Succeeded().Output);
    }

    // The lines of the file's one block of shell.
    private static string ScriptOf(string yaml) =>
        Regex.Match(File.ReadAllText(yaml), @" \|\n(( +).*\n(?:\2.*\n)*)").Groups[1].Value;

    private static Scratch Hostile()
    {
        var folder = new Scratch();
        folder.Write(
            "nuget.config",
            """
            <configuration>
              <packageSources><clear /><add key="other" value="other" /></packageSources>
              <packageSourceMapping><packageSource key="other"><package pattern="*" /></packageSource></packageSourceMapping>
            </configuration>
            """
        );
        folder.Write("other/StyleReliability.Tool.99.0.0.nupkg", "made up");
        return folder;
    }

    // It hands over to the clone that has been packed, which spares each test a full build.
    private Scratch Source()
    {
        var source = new Scratch();
        source.Write("install.sh", $"exec sh '{installed.Clone}/install.sh' \"$@\"\n");
        source.Commit("Start");
        return source;
    }

    private Scratch Team(params string[] options)
    {
        Skip.If(OperatingSystem.IsWindows(), "The pipelines run on Linux.");
        var team = Hostile();
        team.Write("global.json", """{ "sdk": { "version": "3.1.100", "rollForward": "disable" } }""");
        team.Write("Good.cs", "class Good { }");
        team.Commit("Start");
        team.Run(installed.Tool, ["init", .. options]).Succeeded();
        team.Write("Bad.cs", Swallowing);
        team.Variables["GITHUB_STEP_SUMMARY"] = team["summary.md"];
        return team;
    }
}
