using Json.Schema;

namespace StyleReliability.Reliability.Tests.Systems;

public class SystemTests : ToolTests
{
    private const string Parts = "times: [1]\ncomponents:\n  server: { rate: 0.1 }\nsystem:\n";

    public static TheoryData<string> Cases =>
        [.. Directory.GetFiles(Repository.Fixture("system-cases"), "*.yaml").Select(Path.GetFileName)];

    [Theory]
    [MemberData(nameof(Cases))]
    public void Cases_with_known_answers_match_and_fit_the_schema(string file)
    {
        var path = Repository.Fixture("system-cases/" + file);
        var json = Json("system", path);
        var rows = Repository.Rows(Repository.Fixture("system-cases/expected.csv")).FindAll(row => row[0] == file);
        Assert.NotEmpty(rows);
        foreach (var row in rows)
        {
            var holder =
                row[2].Length == 0
                    ? json
                    : json["points"].AsArray().Single(point => point["time"].ToString() == row[2]);
            Assert.Equal(1, (double)holder[row[1]] / Repository.Number(row[3]), 1e-8);
        }

        var model = new YamlDotNet.Serialization.DeserializerBuilder()
            .WithAttemptingUnquotedStringTypeDeserialization()
            .Build()
            .Deserialize(File.ReadAllText(path));
        Assert.True(
            JsonSchema
                .FromText(Run("system", "--schema").Output)
                .Evaluate(System.Text.Json.JsonSerializer.SerializeToNode(model))
                .IsValid
        );
        Assert.Contains("class=\"blocks\"", Run("system", path, "--format", "html").Succeeded().Output);
    }

    [Fact]
    public void The_optimum_is_the_known_one()
    {
        var json = Json(
            "system",
            Repository.Fixture("system-cases/optimize.yaml"),
            "--optimize",
            "--min-reliability",
            "0.99"
        );
        Assert.Equal(
            ("""{"a":5,"b":5,"c":4,"d":3}""", 44.6),
            (json["allocation"].ToJsonString(), (double)json["cost"])
        );
    }

    [Theory]
    [InlineData(Parts + "  series: [sever]", "line 5: 'sever' is not a component; did you mean 'server'?")]
    [InlineData(Parts + "  paralel: [server]", "line 5: 'paralel' is not a key here; did you mean 'parallel'?")]
    [InlineData(Parts + "  copies: { of: server, count: 2, need: 3 }", "line 5: 3 is out of range")]
    [InlineData(
        Parts + "  network: { from: a, to: d, links: [[a, b, server], [c, d, server]] }",
        "line 5: the network has no path"
    )]
    [InlineData(Parts + "  copies: { of: { copies: { of: server, count: 9000 } }, count: 9000 }", "over 10,000 parts")]
    [InlineData(Parts + "  series: [server", "not valid YAML")]
    [InlineData(Parts + "  &a { series: [*a] }", "no anchor")]
    [InlineData("components:\n  a: { reliability: 1.5 }\nsystem: a", "line 2: 1.5 is out of range")]
    [InlineData("components:\n  a: { rate: 1 }\n  a: { rate: 2 }\nsystem: a", "line 3: 'a' is given twice")]
    public void A_mistake_is_reported_with_its_line(string model, string message) =>
        Refuses(message, "system", Files.Write("model.yaml", model));

    [Fact]
    public void Aliases_and_depth_are_limited()
    {
        var levels = Enumerable.Range(1, 30).Select(i => $"    - &a{i} {{ series: [*a{i - 1}, *a{i - 1}] }}\n");
        Refuses(
            "aliases written out",
            "system",
            Files.Write("wide.yaml", Parts + "  series:\n    - &a0 server\n" + string.Concat(levels))
        );
        Refuses("nested deeper", "system", Files.Write("deep.yaml", "system: " + new string('[', 50_000)));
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
}
