namespace StyleReliability.CodeFixes.Tests;

public class GuardClauseFixTests() : CodeFixTestBase(new GuardClauseFix())
{
    [Fact]
    public Task An_if_that_ends_a_method_becomes_an_early_return() =>
        VerifyFixAsync(
            "SR2006",
            """
            if (count < most)
            {
                // why
                if (on) while (F()) F();
            }
            """,
            """
            if (count >= most)
            {
                return;
            }

            // why
            if (on) while (F()) F();
            """
        );

    [Fact]
    public Task In_a_loop_the_guard_continues_and_a_comparison_of_doubles_is_negated_whole() =>
        VerifyFixAsync(
            "SR2006",
            """
            while (on)
            {
                if (ratio < 1)
                {
                    if (on) F();
                }
            }
            """,
            """
            while (on)
            {
                if (!(ratio < 1))
                {
                    continue;
                }

                if (on) F();
            }
            """
        );

    [Fact]
    public Task No_guard_is_offered_where_code_follows_the_if() =>
        VerifyNoFixAsync(
            "SR2006",
            """
            if (on)
            {
                if (on) while (F()) F();
            }
            F();
            """
        );
}
