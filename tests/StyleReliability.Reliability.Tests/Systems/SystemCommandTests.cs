using Json.Schema;

namespace StyleReliability.Reliability.Tests.Systems;

public class SystemCommandTests : ToolTests
{
    [Theory]
    [MemberData(nameof(SystemRunTests.Cases), MemberType = typeof(SystemRunTests))]
    public void A_case_fits_the_printed_schema(string file) =>
        AssertFitsSchema(Repository.Fixture("system-cases/" + file));

    [Theory]
    [InlineData("pumps.yaml")]
    [InlineData("seal.yaml")]
    public void A_sample_fits_the_printed_schema(string file) => AssertFitsSchema(Repository.At("samples/" + file));

    [Fact]
    public void The_page_says_how_spares_wait()
    {
        var page = Run("system", Repository.At("samples/pumps.yaml"), "--format", "html").Succeeded().Output;

        Assert.Contains(">cold standby<", page);
        Assert.Contains(">1 of 3, cold, 2 active<", page);
    }

    [Fact]
    public void The_page_of_an_optimum_plots_its_front() =>
        Assert.Contains(
            "aria-label=\"Reliability against cost\"",
            Run(
                "system",
                Repository.At("samples/plans.yaml"),
                "--optimize",
                "--budget",
                "15",
                "--format",
                "html"
            ).Output
        );

    [Theory]
    [MemberData(nameof(SystemRunTests.Cases), MemberType = typeof(SystemRunTests))]
    public void The_page_of_a_case_draws_its_blocks(string file)
    {
        var page = Run("system", Repository.Fixture("system-cases/" + file), "--format", "html").Succeeded().Output;

        Assert.Contains("class=\"blocks\"", page);
    }

    [Fact]
    public void Optimize_writes_the_plan_and_its_cost()
    {
        var model = Repository.Fixture("system-cases/optimize.yaml");

        var json = Json("system", model, "--optimize", "--min-reliability", "0.99");

        Assert.Equal("""{"a":5,"b":5,"c":4,"d":3}""", json["allocation"].ToJsonString());
        Assert.Equal(44.6, (double)json["cost"]);
    }

    [Fact]
    public void A_forecasts_rate_and_range_carry_through_and_its_unit_must_agree()
    {
        Run("forecast", Repository.At("samples/defects.csv"), "--output", Files["forecast.json"]).Succeeded();
        var rate = System.Text.Json.Nodes.JsonNode.Parse(File.ReadAllText(Files["forecast.json"]))["forecast"][
            "intensity"
        ];
        const string model = "times: [2]\ncomponents: { app: { forecast: forecast.json } }\nsystem: app\nunit: ";
        var point = Json("system", Files.Write("a.yaml", model + "day"))["points"][0];
        Assert.Equal(Math.Exp(-2 * (double)rate["estimate"]), (double)point["reliability"], 12);
        Assert.Equal(Math.Exp(-2 * (double)rate["high"]), (double)point["reliabilityRange"]["low"], 12);
        Refuses(
            "line 2: this forecast is in days, but the model is in hours",
            "system",
            Files.Write("b.yaml", model + "hours")
        );
    }

    [Fact]
    public void Models_are_compared_side_by_side() =>
        Assert.StartsWith(
            "cold-standby.yaml is the most reliable at 100.",
            Run(
                "system",
                Repository.Fixture("system-cases/hot-standby.yaml"),
                Repository.Fixture("system-cases/cold-standby.yaml")
            ).Output
        );

    private static void AssertFitsSchema(string path)
    {
        var yaml = new YamlDotNet.Serialization.DeserializerBuilder()
            .WithAttemptingUnquotedStringTypeDeserialization()
            .Build();
        var model = yaml.Deserialize(File.ReadAllText(path));

        var schema = JsonSchema.FromText(Run("system", "--schema").Output);

        Assert.True(schema.Evaluate(System.Text.Json.JsonSerializer.SerializeToNode(model)).IsValid);
    }
}
