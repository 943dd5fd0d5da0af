using System.Text.Json.Nodes;

namespace StyleReliability.Scanning.Tests.Measuring;

public class BranchTests : ToolTests
{
    [Fact]
    public void Every_branch_is_measured_and_each_statement_counts_once()
    {
        var file = Scan("void M() { Before();|#if A|One();|#elif B|Two(); Three();|#else|Four();|#endif|After(); }");

        Assert.Equal(6, (int)file["statements"]);
        Assert.Single(file["procedures"].AsArray());
    }

    [Fact]
    public void A_symbol_chooses_one_variant() =>
        Assert.Equal(
            1,
            (int)Scan("void M() {|#if A|One();|#else|Two(); Three();|#endif|}", "--define", "A")["statements"]
        );

    // A with 2 decisions and not B with 3, where neither all symbols nor none give that.
    [Fact]
    public void Complexity_is_that_of_the_worst_variant()
    {
        var procedure = Scan(
            "void M() {|#if A|if (a) F(); if (b) F();|#else|if (c) F();|#endif|#if B|F();|#else|if (d) F(); "
                + "if (e) F(); if (f) F();|#endif|}"
        )["procedures"][0];

        Assert.Equal((6, 5), ((int)procedure["cyclomatic"], (int)procedure["cognitive"]));
    }

    [Fact]
    public void Branches_that_exclude_each_other_do_not_add_up() =>
        Assert.Equal(
            3,
            (int)
                Scan("void M() {|#if A|if (a) F(); if (b) F();|#endif|#if !A|if (c) F();|#endif|}")["procedures"][0][
                    "cyclomatic"
                ]
        );

    [Fact]
    public void Two_headers_of_one_body_are_one_procedure() =>
        Assert.Single(Scan("#if A|void M(int a)|#else|void M(long a)|#endif|{ F(); }")["procedures"].AsArray());

    [Fact]
    public void Procedures_stand_in_the_order_of_the_file_with_their_own_findings()
    {
        var file = Scan("#if A|void First() { try { F(); } catch { } }|#endif|void Second() { }");

        Assert.Equal(["C.First", "C.Second"], Texts(file["procedures"], "name"));
        Assert.Equal(
            (true, 100.0),
            (
                (double)file["procedures"][0]["scores"]["structure"] < 100,
                (double)file["procedures"][1]["scores"]["structure"]
            )
        );
    }

    [Fact]
    public void A_finding_outside_the_branches_is_reported_once() =>
        Assert.Single(Scan("void M() { try { F(); } catch { }|#if A|F();|#endif|}")["findings"].AsArray());

    [Fact]
    public void Nested_branches_and_braces_across_branches_parse()
    {
        var file = Scan(
            "void M() {|#if A|try {|#if B && !C|One();|#else|Two();|#endif|#endif|F();|#if A|} finally { G(); "
                + "}|#endif|}"
        );

        Assert.Equal((5, null), ((int)file["statements"], file["syntaxErrorLine"]));
    }

    [Theory]
    [InlineData("#if false|void Old() => F();|#endif")]
    [InlineData("#if NOTES|This is not code at all|#endif")]
    [InlineData("#if NOTES|void Broken( {|#endif")]
    public void What_cannot_be_compiled_is_left_out_and_hides_nothing(string branch)
    {
        Files.Write("C.cs", $"class C {{|{branch}|#if A|void M() => F();|#endif|}}".Replace('|', '\n'));

        var scan = Json("scan", Files.Folder);

        Assert.Equal(["C.M"], Texts(scan["files"][0]["procedures"], "name"));
        Assert.Equal((1, null), ((int)scan["summary"]["inactiveLines"], scan["files"][0]["syntaxErrorLine"]));
    }

    [Fact]
    public void The_files_own_symbols_hold() =>
        Assert.Equal(
            1,
            (int)
                Json("scan", Files.Write("C.cs", "#define A\n#if A\nF();\n#else\nG(); H();\n#endif"))["summary"][
                    "statements"
                ]
        );

    [Fact]
    public void A_file_that_parses_only_with_a_symbol_has_no_error() =>
        Assert.Null(Scan("#if A|void M() {|#endif|F(); }")["syntaxErrorLine"]);

    [Theory]
    [InlineData("#if S{0}|void M{0}() => F();|#endif|", "", "")]
    [InlineData("#elif S{0}|void M{0}() => F();|", "#if false|", "#endif")]
    public void Thousands_of_symbols_are_all_measured(string each, string before, string after) =>
        Assert.Equal(
            3000,
            (int)
                Scan(
                    before + string.Concat(Enumerable.Range(0, 3000).Select(i => each.Replace("{0}", $"{i}"))) + after
                )["statements"]
        );

    private JsonNode Scan(string members, params string[] options) =>
        Json(["scan", Files.Write("C.cs", $"class C {{|{members}|}}".Replace('|', '\n')), .. options])["files"][0];
}
