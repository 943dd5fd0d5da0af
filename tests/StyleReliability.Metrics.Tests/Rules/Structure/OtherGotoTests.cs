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

    [Theory]
    [InlineData("while (on) { switch (count) { case 1: goto after; } } after: F();")]
    [InlineData("while (on) { foreach (var a in all) { if (a) goto after; } } after: F();")]
    [InlineData("while (on) { foreach (var a in all) { if (a) goto next; } F(); next: ; }")]
    public void A_jump_where_break_cannot_reach_is_left_alone(string body) => InBody(body);

    [Fact]
    public void A_jump_out_of_one_loop_is_a_break() => InBody("while (on) { if (F()) [|goto after;|] } after: F();");

    [Fact]
    public void A_jump_past_the_end_of_the_loops_skips_code() =>
        InBody("while (on) { while (on) { [|goto after;|] } } G(); after: F();");

    [Fact]
    public void The_classic_profile_counts_a_jump_out_of_two_loops() =>
        InBody("while (on) { while (on) { [|goto after;|] } } after: F();", "stylerel.preset = classic");
}
