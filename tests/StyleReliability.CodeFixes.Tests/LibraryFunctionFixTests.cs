namespace StyleReliability.CodeFixes.Tests;

public class LibraryFunctionFixTests() : CodeFixTestBase(new LibraryFunctionFix())
{
    [Fact]
    public Task The_greater_of_two_integers_becomes_Max() =>
        VerifyFixAsync(
            "SR3009",
            """
            F(count > most ? count : most);
            """,
            """
            F(Math.Max(count, most));
            """
        );

    [Fact]
    public Task A_value_held_between_two_constants_becomes_Clamp() =>
        VerifyFixAsync(
            "SR3009",
            """
            F(count < 0 ? 0 : count > 10 ? 10 : count);
            """,
            """
            F(Math.Clamp(count, 0, 10));
            """
        );

    [Fact]
    public Task A_check_for_null_and_length_becomes_IsNullOrEmpty() =>
        VerifyFixAsync(
            "SR3009",
            """
            F(text != null && text.Length > 0);
            """,
            """
            F(!string.IsNullOrEmpty(text));
            """
        );

    [Fact]
    public Task Max_is_not_offered_for_doubles_which_may_be_NaN() =>
        VerifyNoFixAsync(
            "SR3009",
            """
            F(ratio > 1 ? ratio : 1);
            """
        );

    [Fact]
    public Task Abs_is_not_offered_since_it_throws_for_the_least_integer() =>
        VerifyNoFixAsync(
            "SR3009",
            """
            F(count < 0 ? -count : count);
            """
        );

    [Fact]
    public Task Clamp_is_not_offered_where_the_bounds_may_cross() =>
        VerifyNoFixAsync(
            "SR3009",
            """
            F(count < 0 ? 0 : count > most ? most : count);
            """
        );

    [Fact]
    public Task No_fix_is_offered_that_would_lose_a_comment() =>
        VerifyNoFixAsync(
            "SR3009",
            """
            F(count > most /* why */ ? count : most);
            """
        );
}
