using System.Text;
using System.Text.Json.Nodes;
using StyleReliability.Cli.Options;

namespace StyleReliability.Scanning.Tests.Setup;

public class InitTests : ToolTests
{
    public InitTests()
    {
        Files.Write("src/App/App.csproj", "<Project Sdk=\"Microsoft.NET.Sdk\" />");
        Files.Write("src/App/Old.cs", Swallowing("Old"));
        Files.Commit("Start");
    }

    [Fact]
    public void The_gate_passes_today_and_fails_on_new_bad_code()
    {
        Assert.Contains("Old.cs:6", RunInFolder("init").Succeeded().Output);
        Assert.StartsWith("Gate passed.", RunInFolder("scan").Succeeded().Output);

        Files.Write("src/App/New.cs", Swallowing("New"));

        Assert.Equal(1, RunInFolder("scan").ExitCode);
    }

    [Fact]
    public void A_second_run_changes_nothing_and_excuses_no_new_code()
    {
        Init("--ci", "gitlab", "--analyzers");
        Files.Write("src/App/New.cs", Swallowing("New"));
        Files.Commit("Set up");

        var again = Init("--ci", "gitlab", "--analyzers");

        Assert.Equal("", Status());
        Assert.False((bool)again["passes"]);
    }

    [Fact]
    public void A_dry_run_shows_the_files_and_writes_none()
    {
        var output = Run("init", Files.Folder, "--dry-run", "--ci", "github", "--analyzers").Succeeded().Output;

        Assert.Contains("--- .github/workflows/stylerel.yml", output);
        Assert.Contains("\"duplicates\": true", output);
        Assert.Equal("", Status());
    }

    [Fact]
    public void Own_settings_stay_and_get_the_baseline_that_they_name()
    {
        const string own = "{ // ours\n\"failOn\":\"suggestion\",\"baseline\":\"known.json\"}";
        Files.Write("stylerel.json", own);

        Init();

        Assert.Equal(own, File.ReadAllText(Files["stylerel.json"]));
        Assert.Contains("SR2008", File.ReadAllText(Files["known.json"]));
    }

    [Theory]
    [InlineData("gitlab", ".gitlab-ci.yml", ".gitlab/stylerel.yml")]
    [InlineData("azure", "azure-pipelines.yml", "azure-pipelines.stylerel.yml")]
    public void An_own_pipeline_gets_ours_beside_it(string platform, string own, string ours)
    {
        Files.Write(own, "# ours");

        var steps = Init("--ci", platform, "--source", "https://example.com/tool.git")["nextSteps"];

        Assert.Equal("# ours", File.ReadAllText(Files[own]));
        Assert.Contains("-- 'https://example.com/tool.git' ", File.ReadAllText(Files[ours]));
        Assert.Contains(ours, steps.ToJsonString());
    }

    [Fact]
    public void A_source_that_a_shell_would_expand_is_refused_before_anything_is_written()
    {
        Refuses("cannot stand in a pipeline", "init", Files.Folder, "--ci", "github", "--source", "a'$(b)");

        Assert.Equal("", Status());
    }

    [Fact]
    public void The_analyzers_go_into_a_new_file_where_one_can_be_had()
    {
        Files.Write("src/Directory.Build.targets", "<Project></Project>");

        var result = Init("--analyzers");

        Assert.Contains("StyleReliability.Analyzers", File.ReadAllText(Files["Directory.Build.props"]));
        Assert.Equal(0, (int)result["editorWarnings"]);
    }

    [Fact]
    public void Otherwise_lines_are_added_and_every_byte_stays()
    {
        const string start = "\uFEFF<Project>\r\n\t<!-- é -->\r\n";
        Files.Write("Directory.Build.props", "<Project />");
        Files.Write("src/Directory.Build.targets", start + "</Project>");

        Init("--analyzers");

        var text = Encoding.UTF8.GetString(File.ReadAllBytes(Files["src/Directory.Build.targets"]));
        Assert.StartsWith(start + "  <!-- StyleReliability", text, StringComparison.Ordinal);
        Assert.EndsWith("</ItemGroup>\r\n</Project>", text, StringComparison.Ordinal);
    }

    [Fact]
    public void The_schema_lists_exactly_the_settings()
    {
        Init();

        var keys = JsonNode
            .Parse(File.ReadAllText(Files["stylerel.schema.json"]))["properties"]
            .AsObject()
            .Select(pair => pair.Key);

        Assert.Equal(SettingsFile.Keys.Order(), keys.Order());
    }

    private JsonNode Init(params string[] options) => Json(["init", Files.Folder, .. options]);

    private string Status() => Files.Run("git", "status", "--porcelain").Output;
}
