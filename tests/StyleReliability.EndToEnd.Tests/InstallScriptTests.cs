using System.IO.Compression;
using System.Text;

namespace StyleReliability.EndToEnd.Tests;

/// <summary>The real scripts and packing rules, around a program of one line, which is quick to build.</summary>
public sealed class InstallScriptTests : IDisposable
{
    private const string Project = "src/StyleReliability.Cli";

    private static readonly string[] RealFiles =
    [
        InstallScript.Sh,
        InstallScript.PowerShell,
        ".gitattributes",
        "global.json",
        "Directory.Build.props",
        "src/FastStart.props",
    ];

    private readonly Scratch clone = new();
    private readonly Scratch caller = new();

    public InstallScriptTests()
    {
        clone.CopyFrom(Repository.At("nuget"), "nuget");
        foreach (var file in RealFiles)
            clone.Write(file, File.ReadAllBytes(Repository.At(file)));
        clone.Write(
            $"{Project}/StyleReliability.Cli.csproj",
            """
            <Project Sdk="Microsoft.NET.Sdk">
              <Import Project="../FastStart.props" />
              <Import Project="$(RepositoryRoot)nuget/StyleReliability.Tool.props" />
              <PropertyGroup><AssemblyName>stylerel</AssemblyName></PropertyGroup>
            </Project>
            """
        );
        WriteProgram("first");

        // Another feed has a higher version, and source mapping sends every package there.
        caller.Write("other/StyleReliability.Tool.99.0.0.nupkg", "made up");
        caller.Write(
            "nuget.config",
            """
            <configuration>
              <packageSources><clear /><add key="other" value="other" /></packageSources>
              <packageSourceMapping><packageSource key="other"><package pattern="*" /></packageSource></packageSourceMapping>
            </configuration>
            """
        );
    }

    public void Dispose()
    {
        clone.Dispose();
        caller.Dispose();
    }

    [SkippableTheory]
    [InlineData(InstallScript.Sh)]
    [InlineData(InstallScript.PowerShell)]
    public void A_second_install_replaces_the_first_unless_its_build_fails(string script)
    {
        const string folder = "my tools [1]";
        PinMissingSdk();
        InstallScript.Run(caller, clone[script], folder).Succeeded();

        WriteProgram("second");
        InstallScript.Run(caller, clone[script], folder).Succeeded();
        Assert.Equal("second", OutputOfToolIn(folder));

        clone.Write($"{Project}/Program.cs", "broken");
        Assert.NotEqual(0, InstallScript.Run(caller, clone[script], folder).ExitCode);
        Assert.Equal("second", OutputOfToolIn(folder));
        Assert.Empty(Directory.GetFiles(clone["artifacts"]));
    }

    [SkippableTheory]
    [InlineData(InstallScript.Sh)]
    [InlineData(InstallScript.PowerShell)]
    public void With_no_precompiler_a_global_install_says_so_and_works(string script)
    {
        clone.Write(
            "Directory.Build.targets",
            """<Project><ItemGroup><KnownCrossgen2Pack Remove="@(KnownCrossgen2Pack)" /></ItemGroup></Project>"""
        );
        caller.Variables["DOTNET_CLI_HOME"] = caller.Folder;
        caller.Variables["DOTNET_ADD_GLOBAL_TOOLS_TO_PATH"] = "false";
        caller.Variables["DOTNET_GENERATE_ASPNET_CERTIFICATE"] = "false";

        var ran = InstallScript.Run(caller, clone[script]).Succeeded();

        Assert.Contains("without precompiling", ran.Output + ran.Error);
        Assert.Equal("first", OutputOfToolIn(".dotnet/tools"));
    }

    [Fact]
    public void The_released_packages_install_past_other_feeds_and_have_no_launcher_that_is_tied_to_a_system()
    {
        clone.Run("dotnet", "pack", Project, "--output", "artifacts").Succeeded();
        string[] pinned = ["--version", Repository.Version, "--configfile", clone["nuget/artifacts.config"]];

        caller
            .Run("dotnet", ["tool", "install", "StyleReliability.Tool", "--tool-path", "tool", .. pinned])
            .Succeeded();

        Assert.Equal("first", OutputOfToolIn("tool"));
        var files = Directory.GetFiles(clone["artifacts"]).SelectMany(NamesIn).ToList();
        Assert.Equal(2, files.Count(name => name == "stylerel.dll"));
        Assert.DoesNotContain(files, name => name is "stylerel" or "stylerel.exe");
    }

    [Fact]
    public void A_list_of_runtimes_is_split()
    {
        var ran = clone.Run(
            "dotnet",
            "msbuild",
            Project,
            "-target:_GenerateToolsSettingsFileInputCache",
            "-getItem:_ToolPackageRuntimeIdentifier",
            "-p:ToolRuntimes=win-x64 osx-arm64"
        );

        var runtimes = ran.Json["Items"]["_ToolPackageRuntimeIdentifier"].AsArray();
        Assert.Equal(["win-x64", "osx-arm64"], runtimes.Take(2).Select(runtime => (string)runtime["Identity"]));
    }

    [SkippableFact]
    public void The_workflow_that_release_1_1_0_wrote_still_installs_and_runs()
    {
        PinMissingSdk();
        clone.Commit("Start");
        using var service = new CiSimulator(caller);
        service.Context["vars.STYLEREL_SOURCE"] = clone.Folder;

        var ran = service.Run(Repository.Fixture("release-1.1.0/stored/.github/workflows/stylerel.yml"));

        Assert.EndsWith("first", ran.Succeeded().Output);
    }

    [Fact]
    public void A_checkout_by_Windows_settings_keeps_the_line_ends_that_sh_needs()
    {
        clone.Commit("Start");

        caller.Run("git", "clone", "-c", "core.autocrlf=true", "-c", "core.eol=crlf", clone.Folder, "copy").Succeeded();

        Assert.DoesNotContain('\r', File.ReadAllText(caller["copy/install.sh"]));
        Assert.DoesNotContain('\r', File.ReadAllText(caller["copy/nuget/pre-commit.sh"]));
    }

    // Windows PowerShell 5.1 reads a file without a byte order mark in the system's code page.
    [Fact]
    public void The_PowerShell_script_is_ASCII() =>
        Assert.True(Ascii.IsValid(File.ReadAllBytes(clone[InstallScript.PowerShell])));

    private static List<string> NamesIn(string package)
    {
        using var archive = ZipFile.OpenRead(package);
        return [.. archive.Entries.Select(entry => entry.Name)];
    }

    private void PinMissingSdk() =>
        caller.Write("global.json", """{ "sdk": { "version": "3.1.100", "rollForward": "disable" } }""");

    private void WriteProgram(string output) => clone.Write($"{Project}/Program.cs", $"Console.Write(\"{output}\");");

    private string OutputOfToolIn(string folder) => caller.Run(caller[$"{folder}/stylerel"]).Succeeded().Output;
}
