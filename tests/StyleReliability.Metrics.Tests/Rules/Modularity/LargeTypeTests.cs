namespace StyleReliability.Metrics.Tests.Rules.Modularity;

public class LargeTypeTests() : RuleTests("SR1003")
{
    [Fact]
    public void A_type_at_the_limit_is_left_alone() =>
        InFile("class A { void M() { A(); B(); } }", "stylerel.max_type_statements = 2");

    [Fact]
    public void Each_statement_over_the_limit_costs() =>
        InFile("class [|A|] { void M() { A(); B(); } void N() { A(); B(); } }", "stylerel.max_type_statements = 2")
            .Costs(0.1)
            .Says("'A' has 4 statements, over the limit of 2");

    [Fact]
    public void A_nested_type_is_measured_apart() =>
        InFile("class A { int P => 1; class [|B|] { void M() { A(); B(); } } }", "stylerel.max_type_statements = 1");

    [Fact]
    public void A_fixture_may_hold_any_number_of_tests() =>
        InFile("class A { [Fact] void M() { A(); B(); } }", "stylerel.max_type_statements = 1");
}
