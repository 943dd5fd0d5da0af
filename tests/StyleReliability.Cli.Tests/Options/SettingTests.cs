using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using StyleReliability.Cli.Commands;
using StyleReliability.Cli.Options;

namespace StyleReliability.Cli.Tests.Options;

/// <summary>How the command line and <c>stylerel.json</c> are merged.</summary>
public class SettingTests : ToolTests
{
    public SettingTests()
    {
        Files.CopyFrom(Repository.Fixture("release-1.1.0/stored"));
        File.Copy(Files["every-setting.json"], Files["stylerel.json"], overwrite: true);
    }

    [Fact]
    public void Every_setting_has_an_option_that_turns_it_off()
    {
        var options = new ScanCommand("scan").Options.Concat(new ForecastCommand("forecast").Options);
        var keys = SettingsFile.Keys.Except(["$schema", "paths"]);

        var expected = keys.Select(key => key is "columns" or "values" ? key[..^1] : key)
            .Select(key => "--no-" + Regex.Replace(key, "[A-Z]", "-$0").ToLowerInvariant());
        Assert.Empty(expected.Except(options.Select(option => option.Name)));
    }

    [Fact]
    public void A_limit_that_is_turned_off_does_not_fail_the_gate()
    {
        Assert.Contains("--min-score", Failures(Scan()));
        Assert.DoesNotContain("--min-score", Failures(Scan("--no-min-score")));
    }

    [Fact]
    public void Turning_off_design_turns_off_its_limit_and_keeps_the_copies()
    {
        var scan = Scan("--no-design");

        Assert.Null(scan["design"]);
        Assert.Equal(["--max-duplication"], Failures(scan).Intersect(["--max-cycles", "--max-duplication"]));
    }

    [Fact]
    public void Turning_off_copies_holds_beside_design_and_fixes_no_entry_of_theirs()
    {
        var scan = Scan("--no-duplicates");

        Assert.Null(scan["duplication"]);
        Assert.NotNull(scan["design"]);
        Assert.DoesNotContain("SR1004", Texts(scan["baseline"]["fixed"], "rule"));
    }

    [Fact]
    public void Turning_off_coverage_turns_off_its_minimums()
    {
        var scan = Scan("--no-coverage");

        Assert.Null(scan["coverage"]);
        Assert.DoesNotContain("--min-coverage", Failures(scan));
    }

    [Fact]
    public void Turning_off_the_baseline_makes_every_finding_new() => Assert.Null(Scan("--no-baseline")["baseline"]);

    [Fact]
    public void Turning_off_the_exclusions_brings_their_files_back() =>
        Assert.Contains("src/Order.cs", Texts(Scan("--no-exclude")["files"], "path"));

    [Fact]
    public void With_no_settings_there_is_no_gate() => Assert.Empty(Failures(Scan("--no-settings")));

    [Fact]
    public void A_logs_filter_can_be_turned_off()
    {
        int Defects(params string[] options) =>
            (int)Json(["forecast", Files["own-words.csv"], .. options])["data"]["failures"];

        Assert.Equal((10, 11), (Defects(), Defects("--no-where")));
    }

    [Fact]
    public void An_option_beside_its_own_opposite_is_refused() =>
        Refuses("--design and --no-design contradict each other", "scan", Files.Folder, "--design", "--no-design");

    [Fact]
    public void A_limit_on_a_check_that_is_turned_off_is_refused() =>
        Refuses(
            "--max-cycles and --no-design contradict each other",
            "scan",
            Files.Folder,
            "--max-cycles",
            "1",
            "--no-design"
        );

    [Fact]
    public void A_forecast_measures_the_code_as_a_scan_does_with_or_without_coverage()
    {
        var scan = Json("scan", Files.Folder)["summary"]["scores"].ToJsonString();

        Assert.Equal(scan, Json("forecast", "--code", Files.Folder)["code"]["scores"].ToJsonString());
        Assert.Equal(scan, Json("forecast", "--code", Files.Folder, "--no-coverage")["code"]["scores"].ToJsonString());
    }

    [Fact]
    public void A_forecast_has_the_least_scores_of_the_settings_as_targets_in_numbers_too()
    {
        var forecast = Json("forecast", "--code", Files.Folder, "--no-coverage", "--no-min-structure");

        Assert.Equal(["--min-score", "--min-modularity", "--min-readability"], Texts(forecast["targets"], "option"));
        Assert.Equal(["99", "99.1", "99.3"], Texts(forecast["targets"], "allowed"));
        Assert.Equal((double)forecast["code"]["scores"]["overall"], (double)forecast["targets"][0]["actual"]);
    }

    [Fact]
    public void A_forecast_takes_each_least_score_from_the_command_line_too()
    {
        var forecast = Json("forecast", "--code", Files.Folder, "--no-settings", "--min-structure", "12");

        Assert.Equal(["--min-structure"], Texts(forecast["targets"], "option"));
    }

    [Fact]
    public void A_guess_that_misses_a_least_score_opens_with_that() =>
        Assert.Contains(
            "Not ready to release. Missed: overall score",
            Run("forecast", "--code", Files.Folder, "--no-coverage").Output.Split("A rough guess")[0]
        );

    private static string[] Failures(JsonNode scan) => Texts(scan["gate"]["failures"], "limit");

    private JsonNode Scan(params string[] options) => RunInFolder(["scan", .. options, "--format", "json"]).Json;
}
