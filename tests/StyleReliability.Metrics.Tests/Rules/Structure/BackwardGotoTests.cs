namespace StyleReliability.Metrics.Tests.Rules.Structure;

public class BackwardGotoTests() : RuleTests("SR2002")
{
    [Fact]
    public void A_jump_back_hides_a_loop() =>
        InBody(
                """
                again: F();
                if (on) [|goto again;|]
                """
            )
            .Costs(2)
            .Says("'goto again'");

    [Fact]
    public void A_jump_back_to_a_return_only_leaves() =>
        InBody(
            """
            if (on) { done: return; }
            stop: return;
            goto stop;
            """
        );

    [Fact]
    public void A_forward_jump_is_another_rules() =>
        InBody(
            """
            goto next;
            next: F();
            """
        );
}
