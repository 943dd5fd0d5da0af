using System.Text.Json.Nodes;
using Json.Schema;
using StyleReliability.Reports.Contracts;

namespace StyleReliability.Reports.Tests.Contracts;

public class SchemaTests : ToolTests
{
    public static TheoryData<string> Names => [.. ReportSchemas.Records.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_published_schema_is_that_of_the_record(string name)
    {
        var path = ReportSchemas.PathOf(name);
        var generated = ReportSchemas.Generate(name);
        var isCurrent = File.Exists(path) && File.ReadAllText(path) == generated;

        var received = Path.ChangeExtension(path, ".received.json");
        if (!isCurrent)
            File.WriteAllText(received, generated);
        Assert.True(isCurrent, $"The record has changed. To accept that, put {received} in place of {path}.");
    }

    [Fact]
    public void Every_report_has_a_schema()
    {
        var reports = typeof(ReportJson).Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(ReportJson)));

        Assert.Empty(reports.Except(ReportSchemas.Records.Values));
    }

    [Theory]
    [InlineData("scan", "scan --min-score 100")]
    [InlineData("scan", "scan --design --coverage coverage.info --since HEAD --profile classic")]
    [InlineData("scan", "scan --design --coverage coverage.info --min-coverage 90")]
    [InlineData("init", "init --dry-run")]
    [InlineData("trend", "trend")]
    [InlineData("hotspots", "hotspots --coverage coverage.info")]
    [InlineData("explain", "explain SR2007")]
    [InlineData("forecast", "forecast defects.csv --min-mttf 9 --by Priority --backtest --code src --min-score 50")]
    [InlineData("forecast", "forecast tracker.csv --release 4.2 --max-remaining 5 --max-open 0 --backtest")]
    [InlineData("forecast", "forecast tracker.csv")]
    [InlineData("forecast-rough", "forecast --code Kiosk --coverage coverage.info --min-coverage 50")]
    [InlineData("seeding", "seeding --seeded 20 --seeded-found 0 --real-found 30")]
    [InlineData("recapture", "recapture reviews.csv")]
    [InlineData("estimate", "estimate ibm --often-fixed 3 --seldom-fixed 20")]
    [InlineData("estimate-linear", "estimate linear modules.csv")]
    [InlineData("system", "system service.yaml --simulate 100")]
    [InlineData("system", "system optimize.yaml --optimize --min-reliability 0.99")]
    [InlineData("system-comparison", "system service.yaml service.yaml")]
    [InlineData("lifetimes", "lifetimes fans.csv")]
    [InlineData("preview", "forecast defects.csv --preview")]
    public void A_report_is_valid_under_its_schema(string name, string line)
    {
        Files.CopyFrom(Repository.Fixture("release-1.1.0/stored"));
        Files.Commit("Start");

        var report = RunInFolder([.. line.Split(' '), "--format", "json"]).Json;

        Assert.Empty(Faults(name, report));
    }

    [Fact]
    public void A_report_that_lacks_a_field_is_not_valid()
    {
        var report = Json("seeding", "--seeded", "20", "--seeded-found", "15", "--real-found", "30");
        report.AsObject().Remove("totalFaults");

        Assert.Contains("totalFaults", Assert.Single(Faults("seeding", report)));
    }

    private static IEnumerable<string> Faults(string name, JsonNode report)
    {
        var schema = JsonSchema.FromText(File.ReadAllText(ReportSchemas.PathOf(name)));
        var result = schema.Evaluate(report, new() { OutputFormat = OutputFormat.List });
        return result
            .Details.Where(detail => !result.IsValid && detail.HasErrors)
            .SelectMany(detail => detail.Errors.Values, (detail, error) => $"{detail.InstanceLocation}: {error}");
    }
}
