using System.Text.Json.Nodes;

namespace StyleReliability.Cli.Tests.Released;

/// <summary>What users stored with release 1.0.0 opens whole.</summary>
public class StoredBy100Tests : ToolTests
{
    public StoredBy100Tests() => Files.CopyFrom(Repository.Fixture("release-1.0.0/stored"));

    [Fact]
    public void The_baseline_still_covers_the_same_code()
    {
        var scan = RunInFolder("scan", "--format", "json").Json;
        Assert.True((bool)scan["gate"]["passed"]);
        Assert.Equal(0, (int)scan["baseline"]["new"]);
        Assert.Equal(14, (int)scan["baseline"]["known"] + scan["baseline"]["fixed"].AsArray().Count);
    }

    [Fact]
    public void The_settings_choose_the_files() =>
        Assert.Equal(
            ["Checkout.cs", "Pricing.cs"],
            Texts(RunInFolder("scan", "--format", "json").Json["files"], "path")
        );

    [Fact]
    public void The_settings_set_every_limit_of_the_gate()
    {
        var parameters = string.Join(", ", Enumerable.Range(0, 99).Select(i => $"bool notSet{i}"));
        var catches = string.Concat(Enumerable.Repeat("try { F(); } catch { }\n", 30));
        Files.Write("src/Bad.cs", $"#if TRACE && DEBUG\nclass Bad {{ void M({parameters}) {{\n{catches} }} }}\n#endif");
        var failures = RunInFolder("scan", "--format", "json").Json["gate"]["failures"];
        Assert.Equal(
            ["--min-score", "--min-modularity", "--min-structure", "--min-readability", "--fail-on"],
            Texts(failures, "limit")
        );
        Assert.Equal(["50", "51", "52", "53.5", "0"], Texts(failures, "allowed"));
    }

    [Fact]
    public void The_settings_choose_the_profile()
    {
        Files.Write("src/Six.cs", "class Six { void M(int a, int b, int c, int d, int e, int f) => Run(); }");
        Assert.Equal(["SR1002"], Rules(RunInFolder("scan", "--format", "json").Json));
    }

    [Fact]
    public void The_model_file_takes_its_rate_from_the_saved_forecast()
    {
        var saved = JsonNode.Parse(File.ReadAllText(Files["forecast.json"]));
        var rate = (double)saved["forecast"]["intensity"]["estimate"];

        // The balancer, two of three servers, and the program, each over one day.
        var server = Math.Exp(-0.004);
        var expected = Math.Exp(-0.0005) * (3 * server * server - 2 * server * server * server) * Math.Exp(-rate);
        Assert.Equal(expected, (double)Json("system", Files["service.yaml"])["points"][0]["reliability"], 9);
    }
}
