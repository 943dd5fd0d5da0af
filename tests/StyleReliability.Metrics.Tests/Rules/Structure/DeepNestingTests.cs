namespace StyleReliability.Metrics.Tests.Rules.Structure;

public class DeepNestingTests() : RuleTests("SR2006")
{
    [Fact]
    public void Nesting_at_the_limit_is_left_alone() => InBody("if (on) while (on) F();", "stylerel.max_nesting = 2");

    [Fact]
    public void One_finding_costs_for_each_statement_that_is_too_deep() =>
        InBody("if (on) [|while|] (on) foreach (var item in items) F();", "stylerel.max_nesting = 1")
            .Costs(1)
            .Says("3 deep, over the limit of 1; leave early");

    [Fact]
    public void An_else_if_is_no_deeper_than_its_if() =>
        InBody("if (on) A(); else if (count > 0) B(); else if (count < 0) C();", "stylerel.max_nesting = 1");

    [Fact]
    public void Each_procedure_gets_its_own_finding() =>
        InType(
            """
            void A() { if (on) [|if|] (on) F(); }
            void B() { if (on) [|switch|] (on) { } }
            """,
            "stylerel.max_nesting = 1"
        );
}
