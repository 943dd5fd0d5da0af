using StyleReliability.Metrics.Configuration;
using StyleReliability.Scanning.Measuring;
using StyleReliability.Scanning.Sources;

namespace StyleReliability.Scanning.Tests.Measuring;

/// <summary>How the branches of <c>#if</c> are measured.</summary>
public class ScannerBranchTests : ScannerTestBase
{
    [Fact]
    public void A_file_past_the_limit_of_directives_is_not_measured()
    {
        Files.Write("A.cs", $"#if A\n{string.Concat(Enumerable.Repeat("#elif B\n", 20_000))}#endif\n");

        AssertRefused("a chain of 20,000 #elif", () => ScanFolder());
    }

    [Fact]
    public void Every_branch_is_measured_and_each_statement_counts_once()
    {
        var file = ScanMembers(
            """
            void M() { Before();
            #if A
            One();
            #elif B
            Two(); Three();
            #else
            Four();
            #endif
            After(); }
            """
        );

        Assert.Equal(6, file.Measure.Statements);
        Assert.Single(file.Measure.Procedures);
    }

    [Fact]
    public void A_symbol_chooses_one_variant()
    {
        const string members = """
            void M() {
            #if A
            One();
            #else
            Two(); Three();
            #endif
            }
            """;

        var file = ScanMembers(members, Defaults with { Symbols = ["A"] });

        Assert.Equal(1, file.Measure.Statements);
    }

    // A with 2 decisions and not B with 3, where neither all symbols nor none give that.
    [Fact]
    public void Complexity_is_that_of_the_worst_variant()
    {
        var file = ScanMembers(
            """
            void M() {
            #if A
            if (a) F(); if (b) F();
            #else
            if (c) F();
            #endif
            #if B
            F();
            #else
            if (d) F(); if (e) F(); if (f) F();
            #endif
            }
            """
        );

        var procedure = Assert.Single(file.Measure.Procedures);
        Assert.Equal((6, 5), (procedure.Cyclomatic, procedure.Cognitive));
    }

    [Fact]
    public void Branches_that_exclude_each_other_do_not_add_up()
    {
        var file = ScanMembers(
            """
            void M() {
            #if A
            if (a) F(); if (b) F();
            #endif
            #if !A
            if (c) F();
            #endif
            }
            """
        );

        Assert.Equal(3, Assert.Single(file.Measure.Procedures).Cyclomatic);
    }

    [Fact]
    public void Two_headers_of_one_body_are_one_procedure()
    {
        var file = ScanMembers(
            """
            #if A
            void M(int a)
            #else
            void M(long a)
            #endif
            { F(); }
            """
        );

        Assert.Single(file.Measure.Procedures);
    }

    [Fact]
    public void Procedures_stand_in_the_order_of_the_file_with_their_own_findings()
    {
        var file = ScanMembers(
            """
            #if A
            void First() { try { F(); } catch { } }
            #endif
            void Second() { }
            """
        );

        var tallies = file.Measure.ProcedureTallies();
        Assert.Equal(["C.First", "C.Second"], ProcedureNamesOf(file));
        Assert.True(tallies[0].Score(Category.Structure) < 100);
        Assert.Equal(100, tallies[1].Score(Category.Structure));
    }

    [Fact]
    public void A_finding_outside_the_branches_is_reported_once()
    {
        var file = ScanMembers(
            """
            void M() { try { F(); } catch { }
            #if A
            F();
            #endif
            }
            """
        );

        Assert.Single(file.Measure.Findings);
    }

    [Fact]
    public void Nested_branches_and_braces_across_branches_parse()
    {
        var file = ScanMembers(
            """
            void M() {
            #if A
            try {
            #if B && !C
            One();
            #else
            Two();
            #endif
            #endif
            F();
            #if A
            } finally { G(); }
            #endif
            }
            """
        );

        Assert.Equal(5, file.Measure.Statements);
        Assert.Null(file.SyntaxError);
    }

    [Theory]
    [InlineData("false", "void Old() => F();")]
    [InlineData("NOTES", "This is not code at all")]
    [InlineData("NOTES", "void Broken( {")]
    public void What_cannot_be_compiled_is_left_out_and_hides_nothing(string condition, string line)
    {
        var file = ScanMembers(
            $"""
            #if {condition}
            {line}
            #endif
            #if A
            void M() => F();
            #endif
            """
        );

        Assert.Equal(["C.M"], ProcedureNamesOf(file));
        Assert.Equal(1, file.Measure.InactiveLines);
        Assert.Null(file.SyntaxError);
    }

    [Fact]
    public void The_files_own_symbols_hold()
    {
        var file = ScanFile(
            "C.cs",
            """
            #define A
            #if A
            F();
            #else
            G(); H();
            #endif
            """
        );

        Assert.Equal(1, file.Measure.Statements);
    }

    [Fact]
    public void A_file_that_parses_only_with_a_symbol_has_no_error()
    {
        var file = ScanMembers(
            """
            #if A
            void M() {
            #endif
            F(); }
            """
        );

        Assert.Null(file.SyntaxError);
    }

    [Fact]
    public void Thousands_of_separate_branches_are_all_measured()
    {
        var branches = Enumerable.Range(0, 3000).Select(i => $"#if S{i}\nvoid M{i}() => F();\n#endif\n");

        Assert.Equal(3000, ScanMembers(string.Concat(branches)).Measure.Statements);
    }

    [Fact]
    public void Thousands_of_branches_in_one_chain_are_all_measured()
    {
        var branches = Enumerable.Range(0, 3000).Select(i => $"#elif S{i}\nvoid M{i}() => F();\n");

        Assert.Equal(3000, ScanMembers($"#if false\n{string.Concat(branches)}#endif").Measure.Statements);
    }

    private ScannedFile ScanMembers(string members, ScanOptions options = null) =>
        ScanFile("C.cs", $"class C {{\n{members}\n}}", options);
}
