using System.Text.Json.Nodes;
using StyleReliability.Metrics.Configuration;

namespace StyleReliability.Cli.Tests.Released;

/// <summary>Nothing that a program could have used in release 1.0.0 goes missing.</summary>
public class ContractTests : ToolTests
{
    private static readonly Dictionary<string, string[]> FieldsByCommand = File.ReadAllText(List("json-fields"))
        .Split("\n\n")
        .Select(block => block.Split('\n', StringSplitOptions.RemoveEmptyEntries))
        .ToDictionary(lines => lines[0], lines => lines[1..]);

    public static TheoryData<string> Commands => [.. FieldsByCommand.Keys];

    [Fact]
    public void Every_flag_is_still_there() => Assert.All(File.ReadLines(List("flags")), line =>
        {
            var words = line.Split(' ');
            Assert.Matches($@"(?m)^  {words[^1]}\s", Run([.. words[..^1], "--help"]).Succeeded().Output);
        });

    [Theory]
    [MemberData(nameof(Commands))]
    public void Every_JSON_field_is_still_there(string line)
    {
        Files.CopyFrom(Repository.Fixture("release-1.0.0/stored"));
        Files.Commit("Start", "2025-01-06");
        File.AppendAllText(Files["src/Pricing.cs"], "\nclass Added { int M(int n) => n * 37; }\n");
        Files.Commit("Fix a crash");
        var json = RunInFolder([.. line.Split(' '), "--format", "json"]).Json;
        Assert.Empty(FieldsByCommand[line].Except(FieldsOf(json, "")));
    }

    [Fact]
    public void Every_rule_is_still_there()
    {
        string[] notices = ["SR0001", "SR0002", "SR0003"];
        var rules = Metrics.Rules.RuleBook.All.Select(rule => rule.Id).Concat(notices);
        Assert.Empty(File.ReadLines(List("rules")).Except(rules));
        Assert.Empty(File.ReadLines(List("rules")).Except(Texts(Json("explain")["rules"], "rule")));
    }

    [Fact]
    public void Every_editorconfig_setting_is_still_read() =>
        Assert.All(File.ReadLines(List("editorconfig-settings")), key =>
        {
            var settings = new Settings(new(new Dictionary<string, string> { [key] = "?" }, _ => null));
            Assert.StartsWith($"{key} is '?'", Assert.Single(settings.Problems));
        });

    [Fact]
    public void Every_build_property_still_reaches_the_analyzer()
    {
        var props = File.ReadAllText(Repository.At("nuget/StyleReliability.Analyzers.props"));
        Assert.All(File.ReadLines(List("build-properties")), name => Assert.Contains($"Include=\"{name}\"", props));
    }

    // The build fails when these two files differ from the code.
    [Fact]
    public void Every_public_member_is_still_there()
    {
        var shipped = File.ReadLines(Repository.At("src/StyleReliability.Models/PublicAPI.Shipped.txt"));
        Assert.Empty(File.ReadLines(List("public-api")).Except(shipped));
        Assert.DoesNotContain(
            "*REMOVED*",
            File.ReadAllText(Repository.At("src/StyleReliability.Models/PublicAPI.Unshipped.txt"))
        );
    }

    private static string List(string name) => Repository.Fixture($"release-1.0.0/{name}.txt");

    private static IEnumerable<string> FieldsOf(JsonNode node, string path) =>
        node switch
        {
            JsonObject map => map.SelectMany(field => FieldsOf(field.Value, $"{path}.{field.Key}")).Append(path),
            JsonArray list => list.SelectMany(item => FieldsOf(item, path + "[]")).Append(path),
            _ => [path],
        };
}
