namespace StyleReliability.Metrics.Tests.Rules.Classic;

public class PackedLineTests() : RuleTests("SR4206")
{
    [Fact]
    public void A_packed_line_costs_once() => InBody("A(); [|B();|] C();").Costs(0.1);

    [Fact]
    public void One_statement_is_not_packed() => InBody("A();");
}
