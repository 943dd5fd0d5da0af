using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using StyleReliability.Metrics.Catalog;
using StyleReliability.Scanning.Analyses.Design;

namespace StyleReliability.Scanning.Tests.Analyses.Design;

public class DesignTests : ToolTests
{
    private const string Layers = """
        namespace Ui { class Page { Core.Cart cart; Core.Cart Other() => null; } }
        namespace Core
        {
            class Cart { Ui.Page back; }
            interface IStore { }
        }
        namespace Ui { class Form { Core.IStore store; } }
        """;

    private JsonNode Design => Json("scan", Files.Folder, "--design")["design"];

    public static TheoryData<string> OptionalIds => [.. RuleCatalog.CrossFile.Select(rule => rule.Id)];

    [Theory]
    [MemberData(nameof(OptionalIds))]
    public void The_examples_of_the_reference_run(string id)
    {
        var entry = File.ReadAllText(Repository.At("docs/rules.md"))
            .ReplaceLineEndings("\n")
            .Split("\n## ")
            .Single(text => text.StartsWith(id, StringComparison.Ordinal));
        bool Fires(System.Text.RegularExpressions.Match example)
        {
            var lines = example.Groups[1].Value.Split('\n');
            Files.Write(
                ".editorconfig",
                "[*.cs]\n"
                    + string.Join(
                        '\n',
                        lines
                            .Where(line => line.StartsWith("// stylerel", StringComparison.Ordinal))
                            .Select(line => line[3..])
                    )
            );
            Files.Write("Example.cs", example.Groups[1].Value);
            return Rules(Json("scan", Files.Folder, "--design")).Contains(id);
        }

        Assert.Equal([true, false], Regex.Matches(entry, @"```csharp\n([\s\S]*?)```").Select(Fires));
    }

    [Fact]
    public void Coupling_counts_inferred_types_and_arguments_once_each()
    {
        Files.Write(
            "A.cs",
            "class User { int M(Maker maker) { var made = maker.Make(); return made.Count; "
                + "} }\nclass Maker { public List<Item> Make() => null; }\nclass Item { }"
        );

        // Maker, List<T> and Item. The type itself and int do not count.
        Assert.Equal(3, Figure("User", "coupling"));
        Assert.Equal(2, Figure("Item", "dependents"));
    }

    [Fact]
    public void An_unresolved_type_counts_by_its_name_and_is_noted()
    {
        Files.Write(
            "A.cs",
            "class User : IMissing { Absent field; void M(Absent one) { Gone.Call(); var x = new Lost<Absent>( } }"
        );

        var scan = Json("scan", Files.Folder, "--design");

        Assert.Equal(
            ["Absent", "Gone", "IMissing", "Lost"],
            scan["design"]["unresolved"]["names"].AsArray().Select(name => (string)name).Order()
        );
        Assert.Equal((4, 1), (Figure("User", "coupling"), Figure("User", "inheritanceDepth")));
        Assert.Contains("100% of the uses", (string)scan["notes"][0]);
    }

    [Theory]
    [InlineData("class T { }", 1)]
    [InlineData("struct T { }", 1)]
    [InlineData("interface T { }", 0)]
    [InlineData("class T : ArgumentException { }", 4)]
    [InlineData("class T : Unknown { }", 2)]
    public void Depth_counts_each_class_up_to_object(string code, int depth)
    {
        Files.Write("A.cs", code);

        Assert.Equal(depth, Figure("T", "inheritanceDepth"));
    }

    [Theory]
    [InlineData("int a, b; int A() => a; int B() => b;", 2)]
    [InlineData("int a, b; int A() => a; int B() => b + A();", 1)]
    [InlineData("int a, b; T() { a = b = 1; } int A() => a; int B() => b; static int S() => 1;", 2)]
    [InlineData("int a; int P => a; int A() => a; int B() => P;", 1)]
    [InlineData("int P { get; set; } int A() => P; Func<int> B() => () => P;", 1)]
    [InlineData("int P { get; set; }", 0)]
    public void Methods_are_joined_by_a_field_or_a_call(string members, int groups)
    {
        Files.Write("A.cs", $"class T {{ {members} }}");

        Assert.Equal(groups, Figure("T", "cohesionGroups"));
    }

    [Fact]
    public void A_primary_constructors_parameter_is_a_field()
    {
        Files.Write("A.cs", "class T(int size) { int A() => size; int B() => size; }");

        Assert.Equal(1, Figure("T", "cohesionGroups"));
    }

    [Fact]
    public void A_partial_type_is_whole()
    {
        Files.Write("A.cs", "namespace N; partial class T { int a; int A() => a; }");
        Files.Write("B.cs", "namespace N; partial class T { int B() => a; }");

        Assert.Equal((2, 1), (Figure("N.T", "statements"), Figure("N.T", "cohesionGroups")));
    }

    [Fact]
    public void Projects_see_those_that_they_reference_and_keep_their_own_types()
    {
        Files.Write(
            "App/App.csproj",
            """<Project><ItemGroup><ProjectReference Include="..\Lib\Lib.csproj" /></ItemGroup></Project>"""
        );
        Files.Write("Lib/Lib.csproj", "<Project />");
        Files.Write("App/A.cs", "class Helper { Tool tool; }");
        Files.Write("Lib/A.cs", "class Helper { } public class Tool { }");

        Assert.Equal(["Helper", "Helper", "Tool"], Texts(Design["types"], "name"));
        Assert.Equal(["1", "0"], Texts(Design["projects"], "instability"));
    }

    [Fact]
    public void A_namespace_has_Martins_measures()
    {
        Files.Write("A.cs", Layers);

        var core = Design["namespaces"].AsArray().Single(one => (string)one["name"] == "Core");

        // Page and Form use it, and Cart uses Ui. One of its two types is abstract.
        Assert.Equal(1.0 / 3, (double)core["instability"], 2);
        Assert.Equal(("Ui", 0.5), ((string)core["dependsOn"][0], (double)core["abstractness"]));
    }

    [Fact]
    public void A_cycle_is_broken_at_its_lighter_side()
    {
        Files.Write("A.cs", Layers);

        var cycle = Assert.Single(Design["cycles"].AsArray());

        Assert.Equal(["Core", "Ui"], cycle["namespaces"].AsArray().Select(name => (string)name));
        Assert.Equal(["4"], Texts(cycle["breakAt"], "line"));
        Assert.Equal(
            (1, 0),
            (
                Run("scan", Files.Folder, "--max-cycles", "0").ExitCode,
                Run("scan", Files.Folder, "--max-cycles", "1").ExitCode
            )
        );
    }

    [Theory]
    [InlineData("Shop.Ui", "Shop.Core", 25, true)]
    [InlineData("Shop.Ui", "Shop.Core", 26, false)]
    [InlineData("Shop", "Shop.Core", 1, false)]
    public void A_cycle_is_a_finding_if_it_joins_two_modules_and_one_change_could_end_it(
        string one,
        string other,
        int references,
        bool isFinding
    )
    {
        string Using(string space, string used) =>
            $"namespace {space} "
            + $"{{ class T {{\n{string.Concat(Enumerable.Range(0, references).Select(i => $"{used}.T f{i};\n"))}}} }}\n";
        Files.Write("A.cs", Using(one, other) + Using(other, one));

        var scan = Json("scan", Files.Folder, "--design");

        Assert.Single(scan["design"]["cycles"].AsArray());
        Assert.Equal(isFinding, Rules(scan).Contains("SR1008"));
    }

    [Fact]
    public void Only_a_new_link_makes_a_cycle_new()
    {
        string[] gate = ["scan", Files.Folder, "--max-cycles", "0", "--since", "HEAD"];
        Files.Write("A.cs", Layers);
        Files.Commit("Start");

        Files.Write("B.cs", "namespace Ui; class Menu { Core.Cart cart; }");
        Assert.Equal(0, Run(gate).ExitCode);

        Files.Write(
            "B.cs",
            "namespace Ui { class Menu { Data.Row row; } } namespace Data { class Row { Core.Cart cart; } }"
        );
        Assert.Equal(1, Run(gate).ExitCode);
    }

    [Fact]
    public void The_cut_leaves_no_cycle_and_spares_no_edge_in_random_graphs()
    {
        var random = new Random(7);
        for (var round = 0; round < 50; round++)
        {
            var pairs = Enumerable
                .Range(0, 30)
                .Select(_ => (From: $"{random.Next(9)}", To: $"{random.Next(9)}"))
                .Where(pair => pair.From != pair.To)
                .Distinct()
                .ToList();
            var cut = new Graph([.. pairs.Select(pair => (pair.From, pair.To, random.Next(1, 9)))]).FeedbackArcSet();
            bool HasCycle(IEnumerable<(string From, string To)> edges) =>
                new Graph(edges.Select(edge => (edge.From, edge.To, 1))).StronglyConnectedComponents().Count > 0;

            Assert.False(HasCycle(pairs.Except(cut)));
            Assert.All(cut, edge => Assert.True(HasCycle(pairs.Except(cut).Append(edge))));
        }
    }

    [Theory]
    [InlineData("class Worker { void M() { Console.Beep(); GC.Collect(); } }", true)]
    [InlineData("class Startup { void M() { Console.Beep(); GC.Collect(); } }", false)]
    [InlineData("class Row { public Uri Link { get; set; } public Guid Id { get; set; } }", false)]
    [InlineData("class Checks { [Fact] void M() { Console.Beep(); GC.Collect(); } }", false)]
    [InlineData("#pragma warning disable SR1005\nclass Worker { void M() { Console.Beep(); GC.Collect(); } }", false)]
    public void Roots_data_tests_and_suppressed_types_are_no_findings(string code, bool isFound)
    {
        Files.Write(".editorconfig", "[*.cs]\nstylerel.max_coupling = 1");
        Files.Write("stylerel.json", """{ "design": true }""");
        Files.Write("A.cs", code);

        Assert.Equal(isFound, Rules(Json("scan", Files.Folder)).Contains("SR1005"));
    }

    [Fact]
    public void A_chain_of_200_lines_lowers_the_score()
    {
        Files.Write(
            "A.cs",
            $"class T {{ string M(string text) => text\n{string.Concat(Enumerable.Repeat(".Trim()\n", 200))}; }}"
        );

        // 120 operations over the limit cost 12 points: 100 × 21 / (21 + 5 × 12).
        Assert.Equal(25.93, (double)Json("scan", Files.Folder, "--design")["summary"]["scores"]["modularity"], 1);
    }

    [Fact]
    public void A_list_of_ranges_is_a_table()
    {
        Files.Write(
            "A.cs",
            "class T "
                + $"{{ bool M(int c) => {string.Join(" || ", Enumerable.Range(0, 99).Select(i => $"c >= {i}0 && c <= {i}5"))}; }}"
        );

        Assert.DoesNotContain("SR1010", Rules(Json("scan", Files.Folder, "--design")));
    }

    [Theory]
    [InlineData("GC.Collect();", "GC.Collect(1);", true)]
    [InlineData("int before;", "int other;", false)]
    [InlineData("int after;", "int other;", false)]
    public void A_types_finding_is_new_only_if_one_of_its_lines_changed(string old, string now, bool isNew)
    {
        const string code =
            "class A { int before; }\nclass Worker\n{\nvoid M() { Console.Beep(); GC.Collect(); "
            + "}\n}\nclass Z { int after; }";
        Files.Write(".editorconfig", "[*.cs]\nstylerel.max_coupling = 1");
        Files.Write("A.cs", code);
        Files.Commit("Start");

        Files.Write("A.cs", code.Replace(old, now));

        Assert.Equal(isNew, Rules(Json("scan", Files.Folder, "--design", "--since", "HEAD")).Contains("SR1005"));
    }

    private int Figure(string type, string name) =>
        (int)Design["types"].AsArray().Single(one => (string)one["name"] == type)[name];
}
