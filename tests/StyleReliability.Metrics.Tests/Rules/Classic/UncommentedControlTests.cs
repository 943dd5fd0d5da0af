namespace StyleReliability.Metrics.Tests.Rules.Classic;

public class UncommentedControlTests() : RuleTests("SR4207")
{
    [Fact]
    public void A_condition_and_a_jump_each_need_a_comment() =>
        InBody(
                """
                [|if|] (on)
                    [|goto|] end;
                """
            )
            .Costs(0.5)
            .Says("This 'if'");

    [Fact]
    public void A_comment_beside_it_will_do() => InBody("if (on) F(); // Only when asked.");
}
