namespace StyleReliability.CodeFixes.Tests;

public class GotoFixTests() : CodeFixTestBase(new GotoFix())
{
    [Fact]
    public Task A_jump_to_the_end_of_the_method_becomes_return() =>
        VerifyFixAsync(
            "SR2001",
            """
            if (on) goto end;
            F();
            end: ;
            """,
            """
            if (on) return;
            F();
            """
        );

    [Fact]
    public Task A_jump_to_just_after_a_loop_becomes_break() =>
        VerifyFixAsync(
            "SR2003",
            """
            while (on)
            {
                if (F()) goto after;
            }
            after: F();
            """,
            """
            while (on)
            {
                if (F()) break;
            }
            F();
            """
        );

    [Fact]
    public Task A_jump_back_becomes_a_do_loop() =>
        VerifyFixAsync(
            "SR2002",
            """
            again:
            F();
            if (on) goto again;
            """,
            """
            do
            {
                F();
            }
            while (on);
            """
        );

    [Fact]
    public Task A_jump_back_on_a_variable_of_the_body_becomes_an_endless_loop_with_a_break() =>
        VerifyFixAsync(
            "SR2002",
            """
            again:
            var sent = F();
            if (!sent) goto again;
            """,
            """
            while (true)
            {
                var sent = F();
                if (!sent) continue;
                break;
            }
            """
        );

    [Fact]
    public Task No_fix_is_offered_where_the_label_has_work_to_do() =>
        VerifyNoFixAsync(
            "SR2001",
            """
            try { if (on) goto end; }
            catch { F(); }
            F();
            end: throw new Exception();
            """
        );

    [Fact]
    public Task No_loop_is_offered_that_would_capture_a_break() =>
        VerifyNoFixAsync(
            "SR2002",
            """
            while (on)
            {
                again:
                if (F()) break;
                if (on) goto again;
            }
            """
        );

    [Fact]
    public Task No_loop_is_offered_where_a_lambda_captures_a_variable_of_the_body() =>
        VerifyNoFixAsync(
            "SR2002",
            """
            again:
            var copy = count;
            F((Func<int>)(() => copy));
            if (on) goto again;
            """
        );
}
