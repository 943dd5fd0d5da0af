namespace StyleReliability.Metrics.Tests.Rules.Modularity;

public class LongProcedureTests() : RuleTests("SR1001")
{
    [Fact]
    public void A_procedure_at_the_limit_is_left_alone() =>
        InType("void M() { A(); B(); }", "stylerel.max_procedure_statements = 2");

    [Fact]
    public void Each_statement_over_the_limit_costs() =>
        InType("void [|M|]() { A(); B(); C(); D(); }", "stylerel.max_procedure_statements = 2")
            .Costs(0.5)
            .Says("'C.M' has 4 statements, over the limit of 2");

    [Fact]
    public void A_local_function_is_measured_apart_from_its_owner() =>
        InType("void M() { A(); B(); void [|Local|]() { A(); B(); C(); } }", "stylerel.max_procedure_statements = 2");

    [Fact]
    public void An_accessor_is_a_procedure() =>
        InType("int P { [|get|] { A(); return 1; } }", "stylerel.max_procedure_statements = 1");
}
