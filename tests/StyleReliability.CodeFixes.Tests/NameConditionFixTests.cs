namespace StyleReliability.CodeFixes.Tests;

public class NameConditionFixTests() : CodeFixTestBase(new NameConditionFix())
{
    [Fact]
    public Task The_condition_becomes_a_variable_under_its_comment() =>
        VerifyFixAsync(
            "SR2009",
            """
            // note
            if (on && F() || F(1) && F(2) && F(0)) return;
            """,
            """
            // note
            var shouldReturn = on && F() || F(1) && F(2) && F(0);
            if (shouldReturn) return;
            """
        );

    [Fact]
    public Task The_condition_of_a_loop_is_not_moved_out_of_it() =>
        VerifyNoFixAsync(
            "SR2009",
            """
            while (on && F() || F(1) && F(2) && F(0)) F();
            """
        );

    [Fact]
    public Task A_condition_that_declares_a_variable_is_not_moved() =>
        VerifyNoFixAsync(
            "SR2009",
            """
            if ((on || F()) && F(1) && F(2) && int.TryParse(text, out var read)) F(read);
            """
        );

    [Fact]
    public Task The_editor_starts_a_rename_on_a_name_from_what_the_branch_sets() =>
        VerifyRenameAsync("SR2009", "if (on && F() || F(1) && F(2) && F(0)) { count = 1; }", "shouldSetCount");
}
