namespace StyleReliability.Metrics.Tests.Rules.Classic;

public class UncommentedBraceTests() : RuleTests("SR4208")
{
    [Fact]
    public void The_ends_of_a_block_and_a_switch_need_a_comment() =>
        InType("void M() { switch (count) { [|}|] [|}|]").Costs(0.2);

    [Fact]
    public void A_comment_beside_it_will_do() => InType("void M() { } // M");
}
