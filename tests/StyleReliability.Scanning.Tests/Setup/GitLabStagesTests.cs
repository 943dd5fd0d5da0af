using StyleReliability.Scanning.Setup;

namespace StyleReliability.Scanning.Tests.Setup;

public class GitLabStagesTests
{
    [Theory]
    [InlineData("")]
    [InlineData("build:\n  script: [make]\n  stages: [other]")]
    public void A_pipeline_that_lists_no_stages_has_the_stage_test(string yaml) =>
        Assert.Equal("test", GitLabStages.Choose(yaml));

    [Fact]
    public void The_stage_test_is_taken_where_it_is_listed() =>
        Assert.Equal("test", GitLabStages.Choose("stages: [build, test]"));

    [Theory]
    [InlineData("stages: [build, deploy]")]
    [InlineData("stages:\r\n- build # - test\r\n- unit-test")]
    [InlineData("\"stages\": [\n  '.pre',\n  \"build\"\n]")]
    [InlineData("{ stages: [build] }")]
    [InlineData(".all: &all [build]\nstages: *all")]
    [InlineData(".early: &early [build]\nstages: [*early, deploy]")]
    [InlineData("spec:\n  inputs: {}\n---\nstages: [build]")]
    [InlineData("include: other.yml\nstages: [build]\njob:\n  script: !reference [.setup, script]")]
    public void Otherwise_the_first_is_taken_in_any_style_of_YAML(string yaml) =>
        Assert.Equal("build", GitLabStages.Choose(yaml));

    [Theory]
    [InlineData("include: stages.yml")]
    [InlineData(".base: &base { stages: [build] }\n<<: *base")]
    [InlineData("stages: !reference [.setup, stages]")]
    [InlineData("stages: ['$[[ inputs.stage ]]']")]
    [InlineData("stages: &loop [*loop]")]
    [InlineData("stages: [build")]
    public void Where_the_file_does_not_tell_the_stage_is_one_that_every_pipeline_has(string yaml) =>
        Assert.Equal(".pre", GitLabStages.Choose(yaml));
}
