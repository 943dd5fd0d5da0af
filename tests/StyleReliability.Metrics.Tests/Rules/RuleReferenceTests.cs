using System.Text.RegularExpressions;
using StyleReliability.Metrics.Catalog;

namespace StyleReliability.Metrics.Tests.Rules;

public class RuleReferenceTests
{
    private static readonly Dictionary<string, string> Reference = File.ReadAllText(Repository.At("docs/rules.md"))
        .ReplaceLineEndings("\n")
        .Split("\n## ")
        .Skip(1)
        .ToDictionary(entry => entry[..6]);

    public static TheoryData<string> Ids => [.. RuleCatalog.All.Select(rule => rule.Id)];

    [Theory]
    [MemberData(nameof(Ids))]
    public void The_reference_agrees_with_the_rule_and_its_examples_run(string id)
    {
        var rule = RuleCatalog.Find(id);
        var entry = Reference[id];
        var cost = rule.Points == 0 ? "up to" : FormattableString.Invariant($"{rule.Points} point");
        Assert.StartsWith(
            $"{id} {rule.Title}\n\n{rule.Category}, {rule.Severity.ToString().ToLowerInvariant()}, {cost}",
            entry
        );
        Assert.All(rule.Limits, limit =>
            Assert.Contains(
                $"`{limit.Key}` (modern {limit.Modern}, relaxed {limit.Relaxed}, strict {limit.Strict})",
                entry
            )
        );
        // Their examples need a whole scan, and run in its tests.
        if (RuleCatalog.CrossFile.Contains(rule))
            return;

        var fires = Regex
            .Matches(entry, @"```csharp\n(?:// (stylerel.*)\n)?([\s\S]*?)```")
            .Select(example =>
                Code.For(
                        id,
                        $"class C\n{{\n{example.Groups[2].Value}\n}}",
                        [.. example.Groups[1].Captures.Select(one => one.Value)]
                    )
                    .Findings.Any(finding => finding.Rule == id && finding.Start.Line > 1)
            );
        Assert.Equal([true, false], fires);
    }

    [Fact]
    public void The_reference_has_no_other_rules() =>
        Assert.Equal(["SR0001", "SR0002", "SR0003"], Reference.Keys.Except(RuleCatalog.All.Select(rule => rule.Id)));

    // A baseline follows these findings while the code inside their procedure or type is edited.
    [Fact]
    public void The_rules_about_a_whole_declaration_say_so() =>
        Assert.Equal(
            [
                "SR1001",
                "SR1002",
                "SR1003",
                "SR1011",
                "SR2006",
                "SR2007",
                "SR3001",
                "SR3002",
                "SR4105",
                "SR4107",
                "SR4202",
                "SR4205",
            ],
            RuleCatalog
                .All.Except(RuleCatalog.CrossFile)
                .Where(rule => rule.IsAboutDeclaration)
                .Select(rule => rule.Id)
                .Order()
        );
}
