namespace StyleReliability.Metrics.Tests.Rules.Structure;

public class OtherGotoTests() : RuleTests("SR2003")
{
    [Fact]
    public void A_forward_jump_skips_code() =>
        InBody(
                """
                if (on) [|goto next;|]
                F();
                next: G();
                """
            )
            .Costs(1)
            .Says("'goto next'");

    [Fact]
    public void Jumps_back_and_out_are_other_rules() =>
        InBody(
            """
            again: F();
            if (on) goto again;
            goto end;
            end: ;
            """
        );

    [Fact]
    public void A_jump_to_another_case_is_how_a_switch_falls_through() =>
        InBody("switch (count) { case 1: F(); return; default: goto case 1; }");

    [Fact]
    public void The_classic_profile_counts_jumps_between_cases() =>
        InBody("switch (count) { case 1: [|goto default;|] default: [|goto case 1;|] }", "stylerel.preset = classic")
            .Costs(2);
}
