using StyleReliability.Scanning.Analyses.Copies;
using StyleReliability.Scanning.Analyses.CrossFile;
using StyleReliability.Scanning.Changes;

namespace StyleReliability.Scanning.Tests.Analyses.Copies;

public class CloneFinderTests : ScannerTestBase
{
    // Just over 100 tokens. The statements and the closing brace are lines 5 to 16 of 17.
    internal const string Original = """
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

    [Fact]
    public void Copies_are_sought_only_on_request()
    {
        WriteCopies("A", "B");

        var checks = new CrossFileChecks(ScanFolder(), change: null, Defaults, bindsDesign: false);

        Assert.Null(checks.Duplication);
        Assert.DoesNotContain("SR1004", RulesOf(checks.Whole()));
    }

    [Fact]
    public void A_group_is_one_finding_with_all_its_places()
    {
        WriteCopies("A", "B", "C");

        var checks = FindCopies();

        var clone = Assert.Single(checks.Duplication.Clones);
        Assert.Equal(["A.cs", "B.cs", "C.cs"], clone.Places.Select(place => place.File.Path));
        Assert.Equal((5, 16), (clone.Places[0].Line, clone.Places[0].EndLine));
        Assert.Single(RulesOf(checks.Whole()), "SR1004");
        Assert.Equal(100.0 * 12 / 17, checks.Duplication.Percent, 1);
    }

    [Fact]
    public void Changed_names_literals_and_comments_hide_no_copy()
    {
        var renamed = Original
            .Replace("sum", "total")
            .Replace("Round", "Floor")
            .Replace("\"cost\"", "7")
            .Replace("true));", "false)); // why");
        WriteCopies("A");
        Files.Write("B.cs", renamed);

        Assert.Single(FindClones());
    }

    [Fact]
    public void A_changed_operator_ends_a_copy()
    {
        WriteCopies("A");
        Files.Write("B.cs", Original.Replace("+ fee", "- fee"));

        Assert.Empty(FindClones());
    }

    [Fact]
    public void A_list_of_parameters_is_no_copy() =>
        Assert.Empty(ClonesOfTwoClassesWith($"void M(\n{Repeat(60, i => $"int p{i},")}int last) {{ Run(); }}"));

    [Fact]
    public void An_array_of_numbers_is_no_copy() =>
        Assert.Empty(ClonesOfTwoClassesWith($"int[] M() => new[] {{\n{Repeat(60, i => $"{i}, 2, 3, 4,")}}};"));

    [Fact]
    public void Calls_that_fill_a_table_are_no_copy() =>
        Assert.Empty(ClonesOfTwoClassesWith($"void M() {{\n{Repeat(60, i => $"map.Add(\"k{i}\", {i});")}}}"));

    [Fact]
    public void A_constructor_that_sets_its_fields_is_no_copy() =>
        Assert.Empty(ClonesOfTwoClassesWith($"C() {{\n{Repeat(60, i => $"this.f{i} = f{i};")}}}"));

    [Fact]
    public void A_switch_of_constants_is_no_copy() =>
        Assert.Empty(
            ClonesOfTwoClassesWith($"string M(int n) => n switch {{\n{Repeat(60, i => $"{i} => \"v{i}\",")}}};")
        );

    [Fact]
    public void Attributes_are_no_copy() =>
        Assert.Empty(ClonesOfTwoClassesWith($"{Repeat(60, i => $"[Tag({i}, \"t\")]")}void M() {{ Run(); }}"));

    [Theory]
    [InlineData("user", 1)]
    [InlineData("order", 0)]
    public void Lists_of_like_statements_are_copies_only_with_the_same_names(string other, int groups)
    {
        static string Mapping(string from) =>
            $"class C {{ void M() {{\n{Repeat(15, i => $"to.P{i} = {from}.P{i};")}}} }}";
        Files.Write("A.cs", Mapping("user"));
        Files.Write("B.cs", Mapping(other));

        Assert.Equal(groups, FindClones().Count);
    }

    [Fact]
    public void Thousands_of_identical_methods_are_one_group()
    {
        Files.Write("Many.cs", string.Join('\n', Enumerable.Repeat(Original, 2000)));

        Assert.Equal(2000, Assert.Single(FindClones()).Places.Count);
    }

    [Theory]
    [InlineData("stylerel.min_copy_tokens = 200")]
    [InlineData("stylerel.min_copy_lines = 20")]
    public void A_copy_under_a_limit_is_left_out(string setting)
    {
        WriteCopies("A", "B");
        Files.Write(".editorconfig", $"[*.cs]\n{setting}");

        Assert.Empty(FindClones());
    }

    [Fact]
    public void A_file_in_which_the_rule_is_off_holds_no_copy()
    {
        WriteCopies("A", "B");
        Files.Write(".editorconfig", "[B.cs]\ndotnet_diagnostic.SR1004.severity = none");

        Assert.Empty(FindClones());
    }

    [Fact]
    public void A_pragma_hides_a_copy()
    {
        WriteCopies("A");
        Files.Write("B.cs", "#pragma warning disable SR1004\n" + Original);

        Assert.Empty(FindClones());
    }

    [Fact]
    public void A_new_copy_of_old_code_is_new_and_stands_at_the_new_place()
    {
        WriteCopies("A", "B");
        Files.Commit("Start");
        Assert.Empty(FindCopies(since: "HEAD").Duplication.Clones);

        WriteCopies("Z");
        var changed = FindCopies(since: "HEAD").Changed().Scan;

        Assert.Equal(["Z.cs"], PathsOf(changed));
        Assert.Contains("SR1004", RulesOf(changed));
    }

    private static string Repeat(int count, Func<int, string> line) =>
        string.Concat(Enumerable.Range(0, count).Select(i => line(i) + "\n"));

    private CrossFileChecks FindCopies(string since = null)
    {
        var options = Defaults with { FindsCopies = true };
        var scan = ScanFolder(options);
        var change = since is null ? null : ChangedCode.Since(since, scan, options);
        return new(scan, change, options, bindsDesign: false);
    }

    private List<Clone> FindClones() => FindCopies().Duplication.Clones;

    private List<Clone> ClonesOfTwoClassesWith(string member)
    {
        Files.Write("A.cs", $"class C {{ {member} }}");
        Files.Write("B.cs", $"class C {{ {member} }}");
        return FindClones();
    }

    private void WriteCopies(params string[] names)
    {
        foreach (var name in names)
            Files.Write($"{name}.cs", Original.Replace("NAME", name));
    }
}
