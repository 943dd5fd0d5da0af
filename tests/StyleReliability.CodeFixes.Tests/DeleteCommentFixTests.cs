namespace StyleReliability.CodeFixes.Tests;

public class DeleteCommentFixTests() : CodeFixTestBase(new DeleteCommentFix())
{
    [Fact]
    public Task Every_line_of_the_commented_out_code_is_deleted() =>
        VerifyFixAsync(
            "SR3006",
            """
            F();
            // F(1);
            // F(2);
            F();
            """,
            """
            F();
            F();
            """
        );
}
