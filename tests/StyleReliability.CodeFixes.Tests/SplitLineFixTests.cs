namespace StyleReliability.CodeFixes.Tests;

public class SplitLineFixTests() : CodeFixTestBase(new SplitLineFix())
{
    [Fact]
    public Task Statements_on_one_line_are_split_and_keep_their_comments() =>
        VerifyFixAsync(
            "SR2005",
            """
            F(); /* why */ F(1); // end
            """,
            """
            F(); /* why */
            F(1); // end
            """
        );

    [Fact]
    public Task A_block_on_one_line_is_opened_up() =>
        VerifyFixAsync(
            "SR2005",
            """
            if (on) { F(); F(1); }
            """,
            """
            if (on)
            {
                F();
                F(1);
            }
            """
        );
}
