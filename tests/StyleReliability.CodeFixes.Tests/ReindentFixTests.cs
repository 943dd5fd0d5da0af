namespace StyleReliability.CodeFixes.Tests;

public class ReindentFixTests() : CodeFixTestBase(new ReindentFix())
{
    [Fact]
    public Task A_statement_that_only_looks_guarded_moves_out() =>
        VerifyFixAsync(
            "SR2010",
            """
            if (on)
                F();
                F(1);
            """,
            """
            if (on)
                F();
            F(1);
            """
        );

    [Fact]
    public Task A_guarded_statement_moves_in() =>
        VerifyFixAsync(
            "SR2010",
            """
            if (on)
            F();
            """,
            """
            if (on)
                F();
            """
        );
}
