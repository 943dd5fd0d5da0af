using System.Text.Json.Nodes;

namespace StyleReliability.Cli.Tests.Released;

/// <summary>What users stored with release 1.1.0 opens whole.</summary>
public class StoredBy110Tests : ToolTests
{
    public StoredBy110Tests() => Files.CopyFrom(Repository.Fixture("release-1.1.0/stored"));

    [Fact]
    public void The_gate_that_init_wrote_still_passes_on_the_same_code()
    {
        var scan = RunInFolder("scan", "--fail-on", "suggestion", "--format", "json").Json;

        Assert.True((bool)scan["gate"]["passed"]);
        Assert.Equal(0, (int)scan["baseline"]["new"]);
        Assert.Equal(16, (int)scan["baseline"]["known"] + scan["baseline"]["fixed"].AsArray().Count);
    }

    [Fact]
    public void The_gate_that_init_wrote_still_fails_on_new_bad_code()
    {
        Files.Write("src/Sync.cs", Swallowing("Sync"));

        var failure = Assert.Single(RunInFolder("scan", "--format", "json").Json["gate"]["failures"].AsArray());

        Assert.Equal(["src/Sync.cs"], Texts(failure["fixes"], "path"));
    }

    [Fact]
    public void Init_keeps_every_file_that_it_wrote_then()
    {
        var init = RunInFolder("init", "--ci", "github", "--analyzers", "--format", "json").Json;

        Assert.True((bool)init["passes"]);
        Assert.Equal(["keep", "keep", "keep", "keep"], Texts(init["files"], "action"));
    }

    [Fact]
    public void The_settings_set_every_limit_of_the_gate()
    {
        UseEverySetting();
        Files.Write("src/Sync.cs", $"#if TRACE\n{Swallowing("Sync")}#endif");

        var failures = RunInFolder("scan", "--format", "json").Json["gate"]["failures"];

        Assert.Equal(
            [
                "--min-score 99",
                "--min-modularity 99.1",
                "--min-structure 99.2",
                "--min-readability 99.3",
                "--fail-on 0",
                "--max-duplication 2",
                "--max-cycles 0",
                "--min-coverage 90",
                "--min-branch-coverage 80",
            ],
            failures.AsArray().Select(failure => $"{failure["limit"]} {failure["allowed"]}")
        );
    }

    [Fact]
    public void The_settings_say_how_to_read_a_log()
    {
        UseEverySetting();

        var forecast = RunInFolder("forecast", "own-words.csv", "--release", "1.0", "--format", "json").Json;

        // Of 12 rows, one is binned and one is another team's. The last two are waiting.
        Assert.Equal(10, (int)forecast["data"]["failures"]);
        Assert.Equal("2026-03-12", (string)forecast["data"]["until"]);
        Assert.Equal("Train", (string)forecast["release"]["column"]);
        Assert.Equal(2, (int)forecast["backlog"]["open"]);
    }

    [Fact]
    public void A_model_file_takes_its_rates_from_a_saved_forecast_of_each_kind()
    {
        double SavedRate(string name) =>
            (double)JsonNode.Parse(File.ReadAllText(Files[name]))["forecast"]["intensity"]["estimate"];

        var seriesRate = SavedRate("campaign.json") + SavedRate("release.json") + SavedRate("tracker.json");

        Assert.Equal(
            Math.Exp(-seriesRate),
            (double)Json("system", Files["service.yaml"])["points"][0]["reliability"],
            9
        );
    }

    [Fact]
    public void A_saved_rough_guess_is_still_refused_for_having_no_rate()
    {
        var model = Files.Write("rough.yaml", "components: { app: { forecast: rough.json } }\nsystem: app");

        Refuses("the JSON that 'stylerel forecast' writes for a log", "system", model);
    }

    private void UseEverySetting() => File.Copy(Files["every-setting.json"], Files["stylerel.json"], overwrite: true);
}
