using System.Text.Json.Nodes;

namespace StyleReliability.Scanning.Tests.Analyses.Copies;

public class CopyTests : ToolTests
{
    // Just over 100 tokens. The statements and the closing brace are lines 5 to 16 of 17.
    private const string Original = """
        class NAME
        {
            int Total(Order order)
            {
                var sum = 0;
                foreach (var line in order.Lines)
                {
                    if (line.Count < 1 || line.Price == null) continue; sum++;
                    var cost = Round(line.Price * line.Count, 2) + fee;
                    log.Write("cost", cost, sum);;
                }
                while (sum > Limit(order)) sum--;
                order.Notes.Add(new Note(sum, true));
                Save(order, sum + 1);
                return sum;
            }
        }
        """;

    private JsonNode Duplication => Json("scan", Files.Folder, "--duplicates")["duplication"];

    [Fact]
    public void Copies_are_sought_only_on_request()
    {
        Write("A", "B");

        var scan = Json("scan", Files.Folder);

        Assert.Null(scan["duplication"]);
        Assert.DoesNotContain("SR1004", Rules(scan));
    }

    [Fact]
    public void A_group_is_one_finding_with_all_its_places()
    {
        Write("A", "B", "C");

        var scan = Json("scan", Files.Folder, "--duplicates");

        var clone = Assert.Single(scan["duplication"]["clones"].AsArray());
        Assert.Equal(["A.cs", "B.cs", "C.cs"], Texts(clone["places"], "path"));
        Assert.Equal((5, 16), ((int)clone["places"][0]["line"], (int)clone["places"][0]["endLine"]));
        Assert.Single(Rules(scan), "SR1004");
        Assert.Equal(100.0 * 12 / 17, (double)scan["duplication"]["percent"], 1);
    }

    [Fact]
    public void Changed_names_literals_and_comments_hide_no_copy()
    {
        Write("A");
        Files.Write(
            "B.cs",
            Original
                .Replace("sum", "total")
                .Replace("Round", "Floor")
                .Replace("\"cost\"", "7")
                .Replace("true));", "false)); // why")
        );

        Assert.Single(Duplication["clones"].AsArray());
    }

    [Fact]
    public void A_changed_operator_ends_a_copy()
    {
        Write("A");
        Files.Write("B.cs", Original.Replace("+ fee", "- fee"));

        Assert.Empty(Duplication["clones"].AsArray());
    }

    [Theory]
    [InlineData("void M(\n", "int p#,\n", "int last) { Run(); }")]
    [InlineData("int[] M() => new[] {\n", "#, 2, 3, 4,\n", "};")]
    [InlineData("void M() {\n", "map.Add(\"k#\", #);\n", "}")]
    [InlineData("C() {\n", "this.f# = f#;\n", "}")]
    [InlineData("string M(int n) => n switch {\n", "# => \"v#\",\n", "};")]
    [InlineData("", "[Tag(#, \"t\")]\n", "void M() { Run(); }")]
    public void Signatures_attributes_and_tables_are_no_copies(string start, string row, string end)
    {
        var rows = string.Concat(Enumerable.Range(0, 60).Select(i => row.Replace("#", $"{i}")));
        Files.Write("A.cs", $"class C {{ {start}{rows}{end} }}");
        Files.Write("B.cs", $"class C {{ {start}{rows}{end} }}");

        Assert.Empty(Duplication["clones"].AsArray());
    }

    [Theory]
    [InlineData("user", 1)]
    [InlineData("order", 0)]
    public void Lists_of_like_statements_are_copies_only_with_the_same_names(string other, int groups)
    {
        static string Mapping(string from) =>
            "class C "
            + $"{{ void M() {{\n{string.Concat(Enumerable.Range(0, 15).Select(i => $"to.P{i} = {from}.P{i};\n"))}}} }}";
        Files.Write("A.cs", Mapping("user"));
        Files.Write("B.cs", Mapping(other));

        Assert.Equal(groups, Duplication["clones"].AsArray().Count);
    }

    [Fact]
    public void Thousands_of_identical_methods_are_one_group()
    {
        Files.Write("Many.cs", string.Join('\n', Enumerable.Repeat(Original, 2000)));

        Assert.Equal(2000, Assert.Single(Duplication["clones"].AsArray())["places"].AsArray().Count);
    }

    [Fact]
    public void Tests_are_counted_apart_and_cost_nothing()
    {
        Write("A", "tests/B", "tests/C");

        var scan = Json("scan", Files.Folder, "--max-duplication", "0");

        Assert.Equal((0, 24), ((int)scan["duplication"]["lines"], (int)scan["duplication"]["tests"]["lines"]));
        Assert.True((bool)scan["gate"]["passed"]);
    }

    [Theory]
    [InlineData("70", 1)]
    [InlineData("71", 0)]
    public void The_share_of_copied_lines_is_a_gate(string limit, int exitCode)
    {
        Write("A", "B");

        Assert.Equal(exitCode, Run("scan", Files.Folder, "--max-duplication", limit).ExitCode);
    }

    [Theory]
    [InlineData(".editorconfig", "[*.cs]\nstylerel.min_copy_tokens = 200")]
    [InlineData(".editorconfig", "[*.cs]\nstylerel.min_copy_lines = 20")]
    [InlineData(".editorconfig", "[B.cs]\ndotnet_diagnostic.SR1004.severity = none")]
    [InlineData("B.cs", "#pragma warning disable SR1004\n" + Original)]
    public void Limits_and_suppressions_apply(string file, string text)
    {
        Write("A", "B");
        Files.Write(file, text);

        Assert.Empty(Duplication["clones"].AsArray());
    }

    [Fact]
    public void A_new_copy_of_old_code_is_new_and_stands_at_the_new_place()
    {
        Write("A", "B");
        Files.Commit("Start");
        Assert.Empty(Json("scan", Files.Folder, "--duplicates", "--since", "HEAD")["duplication"]["clones"].AsArray());

        Write("Z");
        var scan = Json("scan", Files.Folder, "--duplicates", "--since", "HEAD");

        Assert.Equal(["Z.cs"], Texts(scan["files"], "path"));
        Assert.Contains("SR1004", Rules(scan));
    }

    [Fact]
    public void A_baseline_excuses_fewer_copies_and_no_further_one()
    {
        Write("A", "B", "C");
        string[] gate = ["scan", Files.Folder, "--duplicates", "--baseline", Baseline(), "--fail-on", "warning"];

        Files.Write("A.cs", "class A { }");
        Assert.Equal(0, Run(gate).ExitCode);

        Write("A", "D");
        Assert.Equal(1, Run(gate).ExitCode);
    }

    [Fact]
    public void A_scan_without_the_check_calls_none_of_its_entries_fixed()
    {
        Write("A", "B");

        Assert.Empty(Json("scan", Files.Folder, "--baseline", Baseline())["baseline"]["fixed"].AsArray());
    }

    [Fact]
    public void The_page_quotes_both_places_as_text()
    {
        Write("A", "B");

        var page = Run("scan", Files.Folder, "--duplicates", "--format", "html").Output;

        Assert.Contains("<figcaption>B.cs:5-16</figcaption>", page);
        Assert.Contains("line.Count &lt; 1", page);
    }

    private string Baseline()
    {
        Run("scan", Files.Folder, "--duplicates", "--write-baseline", Files["baseline.json"]).Succeeded();
        return Files["baseline.json"];
    }

    private void Write(params string[] names)
    {
        foreach (var name in names)
            Files.Write($"{name}.cs", Original.Replace("NAME", Path.GetFileName(name)));
    }
}
