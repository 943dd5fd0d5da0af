namespace StyleReliability.Metrics.Tests.Rules.Classic;

public class ExtremeNestingTests() : RuleTests("SR4112")
{
    [Fact]
    public void Ten_levels_are_allowed() => InBody(Times(10, "if (on)") + "F();");

    [Fact]
    public void Each_deeper_level_costs() =>
        InBody(Times(10, "if (on)") + Times(2, "[|if|] (on)") + "F();").Costs(1).Says("11 deep");
}
