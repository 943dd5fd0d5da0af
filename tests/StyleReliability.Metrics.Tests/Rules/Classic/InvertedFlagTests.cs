namespace StyleReliability.Metrics.Tests.Rules.Classic;

public class InvertedFlagTests() : RuleTests("SR4213")
{
    [Fact]
    public void A_negated_flag_is_inverted() => InBody("var [|notReady|] = true;").Costs(1);

    [Fact]
    public void A_plain_flag_is_not() => InBody("var ready = true;");
}
