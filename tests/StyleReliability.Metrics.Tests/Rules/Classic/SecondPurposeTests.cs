namespace StyleReliability.Metrics.Tests.Rules.Classic;

public class SecondPurposeTests() : RuleTests("SR4212")
{
    [Fact]
    public void A_silent_second_purpose_costs_more() =>
        InBody(
                """
                F(count);
                [|count|] = Width();
                G(count);
                """
            )
            .Costs(1.5);

    [Fact]
    public void An_explained_second_purpose_costs_less() =>
        InBody(
                """
                F(count);
                [|count|] = Width(); // Now the width.
                G(count);
                """
            )
            .Costs(1);
}
