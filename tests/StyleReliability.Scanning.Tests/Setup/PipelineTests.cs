using System.Text;
using StyleReliability.Scanning.Setup;

namespace StyleReliability.Scanning.Tests.Setup;

public class PipelineTests : ScannerTestBase
{
    [Theory]
    [InlineData("github", "--format github --output ../../stylerel.sarif --output \"markdown=$GITHUB_STEP_SUMMARY\"")]
    [InlineData("gitlab", "--format text --output gitlab=../../code-quality.json --output ../../scores.html")]
    [InlineData("azure", "--format azure")]
    public void A_gate_in_a_folder_runs_there_by_its_own_paths_and_reports_at_the_root(string platform, string options)
    {
        var pipeline = Pipeline.Plan(platform, source: null, Files.Folder, Files["apps/shop"]);

        var lines = Encoding.UTF8.GetString(pipeline.File.Content).Split('\n', StringSplitOptions.TrimEntries);
        Assert.Contains($"cd './apps/shop'\n\"$work/stylerel\" scan {options}\n", string.Join('\n', lines));
    }

    [Fact]
    public void Beside_a_GitLab_pipeline_without_the_stage_test_the_job_takes_another_and_says_so()
    {
        Files.Write(".gitlab-ci.yml", "stages: [build, deploy]");

        var pipeline = Pipeline.Plan("gitlab", source: null, Files.Folder, Files.Folder);

        Assert.Contains("\n  stage: build\n", pipeline.File.Shown);
        Assert.Contains("the stage 'build'", pipeline.Advice);
    }

    [Fact]
    public void A_stage_that_YAML_would_not_read_as_text_is_quoted()
    {
        Files.Write(".gitlab-ci.yml", "stages: ['1', '2']");

        Assert.Contains("stage: '1'", Pipeline.Plan("gitlab", source: null, Files.Folder, Files.Folder).File.Shown);
    }

    [Theory]
    [InlineData("github")]
    [InlineData("gitlab")]
    [InlineData("azure")]
    public void The_advice_on_the_variable_speaks_of_forks(string platform) =>
        Assert.Contains("fork", Pipeline.Plan(platform, source: null, Files.Folder, Files.Folder).Advice);

    [Theory]
    [InlineData("github")]
    [InlineData("gitlab")]
    [InlineData("azure")]
    public void With_a_source_no_line_needs_the_variable(string platform)
    {
        var pipeline = Pipeline.Plan(platform, "https://example.com/tool.git", Files.Folder, Files.Folder);

        Assert.DoesNotContain("STYLEREL_SOURCE", pipeline.File.Shown);
        Assert.Null(pipeline.Advice);
    }
}
