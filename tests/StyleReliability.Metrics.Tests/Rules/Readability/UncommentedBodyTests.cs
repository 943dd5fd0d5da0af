namespace StyleReliability.Metrics.Tests.Rules.Readability;

public class UncommentedBodyTests() : RuleTests("SR3002")
{
    [Fact]
    public void A_body_at_the_limit_needs_no_comment() =>
        InBody("if (on) { A(); B(); }", "stylerel.max_uncommented_statements = 2");

    [Fact]
    public void A_long_branch_needs_a_comment() =>
        InBody("[|if|] (on) { A(); B(); C(); }", "stylerel.max_uncommented_statements = 2")
            .Costs(0.25)
            .Says("This branch has 3 statements");

    [Fact]
    public void A_long_loop_needs_a_comment() =>
        InBody("[|while|] (on) { A(); B(); }", "stylerel.max_uncommented_statements = 1")
            .Says("This loop has 2 statements");

    [Fact]
    public void A_case_and_an_else_are_branches() =>
        InBody(
            """
            switch (count) { [|case|] 1: A(); break; }
            if (on) A(); [|else|] { A(); B(); }
            """,
            "stylerel.max_uncommented_statements = 1"
        );

    [Fact]
    public void An_else_if_is_reported_once() =>
        InBody("if (on) A(); else [|if|] (count > 0) { A(); B(); }", "stylerel.max_uncommented_statements = 1");

    [Fact]
    public void A_comment_above_or_inside_will_do() =>
        InBody(
            """
            // Warms up.
            if (on) { A(); B(); }
            while (on) { A(); /* Twice. */ B(); }
            """,
            "stylerel.max_uncommented_statements = 1"
        );

    [Fact]
    public void Only_the_outermost_level_of_a_block_is_reported() =>
        InBody("[|while|] (on) { if (on) { A(); B(); C(); } }", "stylerel.max_uncommented_statements = 2");
}
