namespace StyleReliability.Metrics.Tests.Rules.Structure;

public class MisleadingIndentationTests() : RuleTests("SR2010")
{
    [Fact]
    public void A_body_must_be_indented() =>
        InBody(
                """
                if (on)
                [|F|]();
                """
            )
            .Costs(0.5)
            .Says("belongs to the 'if' above");

    [Fact]
    public void A_blocks_first_statement_must_be_indented() =>
        InBody(
                """
                await foreach (var item in items)
                {
                [|F|]();
                }
                """
            )
            .Says("the 'foreach' above");

    [Fact]
    public void A_statement_after_the_body_must_not_look_like_part_of_it() =>
        InBody(
                """
                while (on)
                    F();
                    [|G|]();
                """
            )
            .Says("as if it belonged to the 'while' above");

    [Fact]
    public void A_statement_after_an_else_must_not_look_like_part_of_it() =>
        InBody(
            """
            if (on)
                F();
            else
                G();
                [|H|]();
            """
        );

    [Fact]
    public void An_else_must_line_up_with_its_own_if() =>
        InBody(
                """
                if (on)
                    if (count > 0)
                        F();
                [|else|]
                    G();
                """
            )
            .Says("belongs to the inner 'if'");

    [Fact]
    public void Honest_indentation_is_left_alone() =>
        InBody(
            """
            if (on)
                if (count > 0)
                    F();
                else
                    G();
            do
                F();
            while (on);
            if (on) F();
            G();
            """
        );

    [Fact]
    public void Scopes_and_loops_may_be_stacked() =>
        InBody(
            """
            using (A())
            lock (B())
            try { F(); } finally { G(); }
            for (;;)
            foreach (var item in items)
                F();
            if (on) F();
            else
            if (on) G();
            """
        );

    [Fact]
    public void Conditions_may_not_be_stacked() =>
        InBody(
            """
            if (on)
            [|if|] (count > 0)
                F();
            """
        );

    [Fact]
    public void A_loop_does_not_stack_on_a_condition() =>
        InBody(
            """
            while (on)
            [|if|] (count > 0)
                F();
            """
        );

    [Fact]
    public void A_label_may_stand_to_the_left() =>
        InBody(
            """
            if (on)
            {
            start:
                F();
            }
            """
        );

    [Fact]
    public void A_statement_after_braces_cannot_be_mistaken() =>
        InBody(
            """
            if (on) { F(); }
                G();
            """
        );

    [Fact]
    public void Code_around_a_directive_is_indented_for_the_other_branch() =>
        InBody(
            """
            if (on)
                F();
            #if !NEVER
                G();
            #endif
            if (on)
            #if !NEVER
            F();
            #endif
            """
        );

    [Theory]
    [InlineData("if (on) A(); [|B|]();")]
    [InlineData("while (on) A(); [|B|]();")]
    [InlineData("if (on) A(); else B(); [|C|]();")]
    public void A_second_statement_on_the_line_always_runs(string line) => InBody(line).Says("shares a line");

    [Fact]
    public void After_a_jump_nobody_is_misled() => InBody("if (on) return; B();");

    [Theory]
    [InlineData("if (on)[|;|]\nA();")]
    [InlineData("while (on)[|;|]\n{\n    A();\n}")]
    [InlineData("for (; on; )[|;|] A();")]
    public void A_stray_semicolon_is_all_that_is_governed(string lines) => InBody(lines).Says("This ';'");

    [Fact]
    public void A_loop_may_do_all_its_work_in_its_header() => InBody("while (Step());\nA();");
}
