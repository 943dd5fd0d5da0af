namespace StyleReliability.Metrics.Tests.Rules.Structure;

public class GotoExitTests() : RuleTests("SR2001")
{
    [Fact]
    public void A_jump_to_the_end_only_leaves() =>
        InBody(
                """
                if (on) [|goto end;|]
                F();
                end: ;
                """
            )
            .Costs(5)
            .Says("'goto end'");

    [Fact]
    public void A_jump_to_a_return_or_a_throw_only_leaves() =>
        InBody(
            """
            if (on) [|goto done;|]
            if (count > 0) [|goto fail;|]
            done: return;
            fail: throw new E();
            """
        );

    [Fact]
    public void A_jump_to_more_work_is_another_rules() =>
        InBody(
            """
            if (on) goto next;
            F();
            next: G();
            """
        );

    [Fact]
    public void Several_checks_may_share_one_throw() =>
        InBody("if (A()) goto bad;\nif (B()) goto bad;\nif (C()) goto bad;\nreturn;\nbad: throw new E();");
}
