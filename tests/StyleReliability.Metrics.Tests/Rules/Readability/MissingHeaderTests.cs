namespace StyleReliability.Metrics.Tests.Rules.Readability;

public class MissingHeaderTests() : RuleTests("SR3001")
{
    [Fact]
    public void A_long_procedure_needs_a_header() =>
        InType("void [|M|]() { A(); B(); }", "stylerel.max_procedure_statements = 1")
            .Costs(0.5)
            .Says("2 statements (limit 1)");

    [Fact]
    public void A_complex_procedure_needs_a_header() =>
        InType(
                "void [|M|]() { if (a) if (b) F(); }",
                "stylerel.max_cognitive_complexity = 1",
                "stylerel.max_procedure_statements = 3"
            )
            .Says("complexity of 3 (limit 1)");

    [Fact]
    public void A_procedure_at_both_limits_needs_none() =>
        InType(
            "void M() { if (a) F(); }",
            "stylerel.max_procedure_statements = 2",
            "stylerel.max_cognitive_complexity = 1"
        );

    [Fact]
    public void A_comment_above_is_a_header() =>
        InType(
            """
            // Runs both steps in their order.
            void M() { A(); B(); }
            """,
            "stylerel.max_procedure_statements = 1"
        );

    [Fact]
    public void A_tests_name_is_its_header() =>
        InType("[Fact] void M() { A(); B(); }", "stylerel.max_procedure_statements = 1");

    [Theory]
    [InlineData("// ----------------")]
    [InlineData("// TODO: make this one shorter")]
    [InlineData("// Run(count, on, total);")]
    [InlineData("/// <summary></summary>")]
    public void A_comment_that_says_nothing_is_no_header(string comment) =>
        InType($"{comment}\nvoid [|M|]() {{ A(); B(); }}", "stylerel.max_procedure_statements = 1");

    [Fact]
    public void It_is_not_in_the_modern_preset() => Assert.False(Code.With().IsOn("SR3001"));

    [Fact]
    public void It_is_in_the_strict_preset() => Assert.True(Code.With("stylerel.preset = strict").IsOn("SR3001"));
}
