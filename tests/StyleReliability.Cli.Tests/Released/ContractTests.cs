using System.Text.Json.Nodes;
using StyleReliability.Metrics.Catalog;

namespace StyleReliability.Cli.Tests.Released;

/// <summary>Nothing that a program could have used in a release goes missing.</summary>
public class ContractTests : ToolTests
{
    private static readonly string[] Releases = ["1.0.0", "1.1.0"];

    public static TheoryData<string, string> JsonCommands
    {
        get
        {
            var commands = new TheoryData<string, string>();
            foreach (var release in Releases)
            {
                foreach (var line in FieldsByCommand(release).Keys)
                    commands.Add(release, line);
            }

            return commands;
        }
    }

    public static TheoryData<string> ExitCodes => [.. File.ReadLines(List("1.1.0", "exit-codes"))];

    [Fact]
    public void Every_flag_is_still_there() => Assert.All(Promised("flags"), line =>
        {
            var words = line.Split(' ');
            Assert.Matches($@"(?m)^  {words[^1]}\s", Run([.. words[..^1], "--help"]).Succeeded().Output);
        });

    [Theory]
    [MemberData(nameof(JsonCommands))]
    public void Every_JSON_field_is_still_there(string release, string line)
    {
        CommitStoredFiles(release);

        var json = RunInFolder([.. line.Split(' '), "--format", "json"]).Json;

        // This one was always null where a backlog does not clear, which is now said of more of them.
        var promised = FieldsByCommand(release)[line]
            .Where(field => !field.StartsWith(".backlog.clearTime.", StringComparison.Ordinal));
        Assert.Empty(promised.Except(FieldsOf(json, "")));
    }

    [Theory]
    [MemberData(nameof(ExitCodes))]
    public void Every_exit_code_is_the_same(string codeAndCommand)
    {
        CommitStoredFiles("1.1.0");
        var words = codeAndCommand.Split(' ');

        Assert.Equal(words[0], $"{RunInFolder(words[1..]).ExitCode}");
    }

    [Fact]
    public void Every_rule_is_still_there()
    {
        string[] notices = ["SR0001", "SR0002", "SR0003"];
        var rules = RuleCatalog.All.Select(rule => rule.Id).Concat(notices);
        Assert.Empty(Promised("rules").Except(rules));
        Assert.Empty(Promised("rules").Except(Texts(Json("explain")["rules"], "rule")));
    }

    [Fact]
    public void Every_editorconfig_setting_is_still_read() => Assert.All(Promised("editorconfig-settings"), key =>
        {
            var settings = SettingsReader.Read(new(new Dictionary<string, string> { [key] = "?" }, _ => null));
            Assert.StartsWith($"{key} is '?'", Assert.Single(settings.Problems));
        });

    [Fact]
    public void Every_build_property_still_reaches_the_analyzer()
    {
        var props = File.ReadAllText(Repository.At("nuget/StyleReliability.Analyzers.props"));
        Assert.All(Promised("build-properties"), name => Assert.Contains($"Include=\"{name}\"", props));
    }

    // The build fails when these two files differ from the code.
    [Fact]
    public void Every_public_member_is_still_there()
    {
        var shipped = File.ReadLines(Repository.At("src/StyleReliability.Models/PublicAPI.Shipped.txt"));
        Assert.Empty(Promised("public-api").Except(shipped));
        Assert.DoesNotContain(
            "*REMOVED*",
            File.ReadAllText(Repository.At("src/StyleReliability.Models/PublicAPI.Unshipped.txt"))
        );
    }

    private static string List(string release, string name) => Repository.Fixture($"release-{release}/{name}.txt");

    private static IEnumerable<string> Promised(string name) =>
        Releases.SelectMany(release => File.ReadLines(List(release, name))).Distinct();

    private static Dictionary<string, string[]> FieldsByCommand(string release) =>
        File.ReadAllText(List(release, "json-fields"))
            .Split("\n\n")
            .Select(block => block.Split('\n', StringSplitOptions.RemoveEmptyEntries))
            .ToDictionary(lines => lines[0], lines => lines[1..]);

    private static IEnumerable<string> FieldsOf(JsonNode node, string path) =>
        node switch
        {
            JsonObject map => map.SelectMany(field => FieldsOf(field.Value, $"{path}.{field.Key}")).Append(path),
            JsonArray list => list.SelectMany(item => FieldsOf(item, path + "[]")).Append(path),
            _ => [path],
        };

    private void CommitStoredFiles(string release)
    {
        Files.CopyFrom(Repository.Fixture($"release-{release}/stored"));
        Files.Commit("Start", "2025-01-06");
        File.AppendAllText(Files["src/Pricing.cs"], "\nclass Added { int M(int n) => n * 37; }\n");
        Files.Commit("Fix a crash");
    }
}
