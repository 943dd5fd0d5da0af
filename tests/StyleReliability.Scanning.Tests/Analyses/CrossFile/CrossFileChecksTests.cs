using System.Text.RegularExpressions;
using StyleReliability.Metrics.Catalog;
using StyleReliability.Metrics.Configuration;
using StyleReliability.Scanning.Analyses.CrossFile;
using StyleReliability.Scanning.Changes;

namespace StyleReliability.Scanning.Tests.Analyses.CrossFile;

public class CrossFileChecksTests : ScannerTestBase
{
    private const string LowCouplingLimit = """
        [*.cs]
        stylerel.max_coupling = 1
        """;

    public static TheoryData<string> RuleIds => [.. RuleCatalog.CrossFile.Select(rule => rule.Id)];

    [Theory]
    [MemberData(nameof(RuleIds))]
    public void The_first_example_of_the_reference_is_a_finding_and_the_second_is_none(string id)
    {
        var reference = File.ReadAllText(Repository.At("docs/rules.md")).ReplaceLineEndings("\n");
        var entry = reference.Split("\n## ").Single(text => text.StartsWith(id, StringComparison.Ordinal));
        var examples = Regex.Matches(entry, @"```csharp\n([\s\S]*?)```").Select(match => match.Groups[1].Value);

        Assert.Equal([true, false], examples.Select(example => RulesOfExample(example).Contains(id)));
    }

    [Fact]
    public void A_cycle_of_two_modules_that_one_change_could_end_is_a_finding() =>
        Assert.Contains("SR1008", RulesOfCycle("Shop.Ui", "Shop.Core", references: 25));

    [Fact]
    public void A_cycle_of_a_namespace_and_its_own_part_is_no_finding() =>
        Assert.DoesNotContain("SR1008", RulesOfCycle("Shop", "Shop.Core", references: 1));

    [Fact]
    public void A_type_over_the_limit_of_coupling_is_a_finding() =>
        Assert.True(IsHighlyCoupled("class Worker { void M() { Console.Beep(); GC.Collect(); } }"));

    [Fact]
    public void A_composition_root_may_use_many_types() =>
        Assert.False(IsHighlyCoupled("class Startup { void M() { Console.Beep(); GC.Collect(); } }"));

    [Fact]
    public void A_holder_of_data_may_use_many_types() =>
        Assert.False(IsHighlyCoupled("class Row { public Uri Link { get; set; } public Guid Id { get; set; } }"));

    [Fact]
    public void A_test_may_use_many_types() =>
        Assert.False(IsHighlyCoupled("class Checks { [Fact] void M() { Console.Beep(); GC.Collect(); } }"));

    [Fact]
    public void A_pragma_hides_high_coupling() =>
        Assert.False(
            IsHighlyCoupled(
                """
                #pragma warning disable SR1005
                class Worker { void M() { Console.Beep(); GC.Collect(); } }
                """
            )
        );

    [Fact]
    public void A_chain_of_200_lines_lowers_the_score()
    {
        var chain = string.Concat(Enumerable.Repeat(".Trim()\n", 200));
        Files.Write("A.cs", $"class T {{ string M(string text) => text\n{chain}; }}");

        // 120 operations over the limit cost 12 points: 100 × 21 / (21 + 5 × 12).
        Assert.Equal(25.93, Check().Whole().Tally.Score(Category.Modularity), 1);
    }

    [Fact]
    public void A_list_of_ranges_is_a_table()
    {
        var ranges = Enumerable.Range(0, 99).Select(i => $"c >= {i}0 && c <= {i}5");
        Files.Write("A.cs", $"class T {{ bool M(int c) => {string.Join(" || ", ranges)}; }}");

        Assert.DoesNotContain("SR1010", RulesOf(Check().Whole()));
    }

    [Theory]
    [InlineData("GC.Collect();", "GC.Collect(1);", true)]
    [InlineData("int before;", "int other;", false)]
    [InlineData("int after;", "int other;", false)]
    public void A_types_finding_is_new_only_if_one_of_its_lines_changed(string old, string now, bool isNew)
    {
        const string code = """
            class A { int before; }
            class Worker
            {
            void M() { Console.Beep(); GC.Collect(); }
            }
            class Z { int after; }
            """;
        Files.Write(".editorconfig", LowCouplingLimit);
        Files.Write("A.cs", code);
        Files.Commit("Start");

        Files.Write("A.cs", code.Replace(old, now));

        Assert.Equal(isNew, RulesOf(Check(since: "HEAD").Changed().Scan).Contains("SR1005"));
    }

    private CrossFileChecks Check(string since = null)
    {
        var options = Defaults with { FindsCopies = true };
        var scan = ScanFolder(options);
        var change = since is null ? null : ChangedCode.Since(since, scan, options);
        return new(scan, change, options, bindsDesign: true);
    }

    // An example states its settings in comments.
    private string[] RulesOfExample(string example)
    {
        var settings = example
            .Split('\n')
            .Where(line => line.StartsWith("// stylerel", StringComparison.Ordinal))
            .Select(line => line["// ".Length..]);
        Files.Write(".editorconfig", string.Join('\n', settings.Prepend("[*.cs]")));
        Files.Write("Example.cs", example);
        return RulesOf(Check().Whole());
    }

    private string[] RulesOfCycle(string one, string other, int references)
    {
        string Namespace(string name, string used)
        {
            var fields = Enumerable.Range(0, references).Select(i => $"{used}.T f{i};\n");
            return $"namespace {name} {{ class T {{\n{string.Concat(fields)}}} }}\n";
        }
        Files.Write("A.cs", Namespace(one, used: other) + Namespace(other, used: one));

        var checks = Check();

        Assert.Single(checks.Design.Cycles);
        return RulesOf(checks.Whole());
    }

    private bool IsHighlyCoupled(string code)
    {
        Files.Write(".editorconfig", LowCouplingLimit);
        Files.Write("A.cs", code);
        return RulesOf(Check().Whole()).Contains("SR1005");
    }
}
