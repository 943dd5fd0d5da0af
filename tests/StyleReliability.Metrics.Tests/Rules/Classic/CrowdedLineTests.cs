namespace StyleReliability.Metrics.Tests.Rules.Classic;

public class CrowdedLineTests() : RuleTests("SR4104")
{
    [Fact]
    public void A_crowded_line_costs_once() => InBody("A(); [|B();|] C();").Costs(0.25).Says("3 statements");

    [Fact]
    public void One_statement_is_no_crowd() => InBody("A();");
}
