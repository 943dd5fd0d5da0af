namespace StyleReliability.EndToEnd.Tests;

[Collection(nameof(Installed))]
public class InstallTests(Installed installed)
{
    private const string Swallowing = "class Bad { void M() { try { M(); } catch { } } }";
    private const string Built = "stylerel was built";
    private const string Workflow = ".github/workflows/stylerel.yml";

    // About 450 are generics that cannot be precompiled. It is 1,400 if our code that calls Roslyn is left out.
    [Fact]
    public void The_installed_tool_compiles_few_methods_as_it_scans()
    {
        using var folder = new Scratch();
        folder.Variables["DOTNET_TieredCompilation"] = "0";
        folder.Variables["DOTNET_JitDisasmSummary"] = "1";
        folder.Variables["DOTNET_JitStdOutFile"] = folder["compiled.txt"];

        folder.Run(installed.Tool, "scan", Repository.At("samples/Shop"), "--no-settings").Succeeded();

        Assert.InRange(File.ReadAllLines(folder["compiled.txt"]).Length, 1, 800);
    }

    [SkippableTheory]
    [InlineData("github", Workflow, "::warning file=Bad.cs")]
    [InlineData("gitlab", ".gitlab-ci.yml", "Bad.cs:1")]
    [InlineData("azure", "azure-pipelines.yml", "sourcepath=Bad.cs")]
    public void A_pipeline_builds_each_commit_of_the_tool_once_and_fails_on_new_bad_code(
        string platform,
        string file,
        string finding
    )
    {
        using var source = Source();
        using var team = Team("--ci", platform, "--source", source.Folder);
        using var service = new CiSimulator(team);
        Assert.Contains(Built, service.Run(team[file]).Succeeded().Output);

        team.Write("Bad.cs", Swallowing);
        var cached = service.Run(team[file]);
        Assert.DoesNotContain(Built, cached.Output);
        Assert.Contains(finding, cached.Output);
        Assert.Equal(1, cached.ExitCode);

        source.Commit("Next");
        Assert.Contains(Built, service.Run(team[file]).Output);
    }

    [SkippableFact]
    public void A_pull_request_from_a_fork_is_judged_by_the_cached_tool()
    {
        using var source = Source();
        using var team = Team("--ci", "github");
        using var service = new CiSimulator(team);
        service.Context["vars.STYLEREL_SOURCE"] = source.Folder;
        service.Run(team[Workflow]).Succeeded();

        service.Context.Clear();
        service.Context["github.event.pull_request.head.repo.fork"] = "true";
        team.Write("Bad.cs", Swallowing);

        Assert.Contains("::warning file=Bad.cs", service.Run(team[Workflow]).Output);
    }

    [SkippableFact]
    public void With_nothing_cached_a_pull_request_from_a_fork_fails_and_says_why()
    {
        using var team = Team("--ci", "github");
        using var service = new CiSimulator(team);
        service.Context["github.event.pull_request.head.repo.fork"] = "true";

        var ran = service.Run(team[Workflow]);

        Assert.StartsWith("::error::A fork gets no STYLEREL_SOURCE", ran.Output);
        Assert.Equal(1, ran.ExitCode);
    }

    [SkippableFact]
    public void The_action_runs_the_gate_and_builds_again_only_when_its_own_files_change()
    {
        using var source = Source();
        using var team = Team();
        using var service = new CiSimulator(team);
        team.Write("Bad.cs", Swallowing);
        team.Variables["GITHUB_ACTION_PATH"] = source.Folder;
        service.Context["inputs.sarif"] = "a b.sarif";
        var action = Repository.At("action.yml");

        Assert.Equal(1, service.Run(action).ExitCode);
        Assert.Contains("SR2008", File.ReadAllText(team["a b.sarif"]));
        Assert.DoesNotContain(Built, service.Run(action).Output);

        source.Write("Next.cs", "");
        Assert.Contains(Built, service.Run(action).Output);
    }

    [SkippableFact]
    public void The_hook_builds_the_tool_once_and_runs_the_gate()
    {
        using var source = Source();
        using var team = Team();
        team.Write("Bad.cs", Swallowing);
        var hook = source.Write("nuget/pre-commit.sh", File.ReadAllText(Repository.At("nuget/pre-commit.sh")));

        Assert.StartsWith($"{Built}\nGate failed", team.Run("sh", hook).Output);
        Assert.StartsWith("Gate failed", team.Run("sh", hook).Output);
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

    // It hands out the tool that is installed already, which spares each test a build.
    private Scratch Source()
    {
        var source = new Scratch();
        source.Write("install.sh", $"mkdir -p \"$1\" && ln -s '{installed.Tool}' \"$1\" && echo {Built}\n");
        source.Commit("Start");
        return source;
    }

    // The tool must run in a folder that pins a missing SDK.
    private Scratch Team(params string[] options)
    {
        Skip.If(OperatingSystem.IsWindows(), "The pipelines run on Linux.");
        var team = new Scratch();
        team.Write("global.json", """{ "sdk": { "version": "3.1.100", "rollForward": "disable" } }""");
        team.Write("Good.cs", "class Good { }");
        team.Commit("Start");
        team.Run(installed.Tool, ["init", .. options]).Succeeded();
        return team;
    }
}
