namespace StyleReliability.Metrics.Tests.Rules.Structure;

public class HardToFollowTests() : RuleTests("SR2007")
{
    [Fact]
    public void Complexity_at_the_limit_is_left_alone() =>
        InType("void M() { if (a) if (b) F(); }", "stylerel.max_cognitive_complexity = 3");

    [Fact]
    public void Each_point_over_the_limit_costs() =>
        InType("void [|M|]() { if (a) if (b) if (c) F(); }", "stylerel.max_cognitive_complexity = 3")
            .Costs(0.75)
            .Says("complexity of 6, over the limit of 3");
}
