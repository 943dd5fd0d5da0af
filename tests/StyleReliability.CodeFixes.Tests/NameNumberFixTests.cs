namespace StyleReliability.CodeFixes.Tests;

public class NameNumberFixTests() : CodeFixTestBase(new NameNumberFix())
{
    [Fact]
    public Task A_number_in_a_comparison_is_named_as_a_maximum() =>
        VerifyFixAsync(
            "SR3003",
            """
            F(count > 42);
            """,
            """
            const int MaxCount = 42;
            F(count > MaxCount);
            """
        );

    [Theory]
    [InlineData("text.Length < 25", "MinTextLength")]
    [InlineData("25 >= count", "MaxCount")]
    [InlineData("count == 25", "ExpectedCount")]
    public Task The_name_says_what_is_compared_and_from_which_side(string test, string name) =>
        VerifyFixAsync("SR3003", $"F({test});", $"const int {name} = 25;\nF({test.Replace("25", name)});");

    [Fact]
    public Task Two_factors_get_their_own_types_and_are_told_apart_by_what_they_give() =>
        VerifyFixAsync(
            "SR3003",
            """
            var tax = ratio * 1.5f;
            var fee = ratio * 37;
            """,
            """
            const float RatioFactor = 1.5f;
            const int FeeRatioFactor = 37;
            var tax = ratio * RatioFactor;
            var fee = ratio * FeeRatioFactor;
            """
        );

    [Fact]
    public Task The_editor_starts_a_rename_on_the_constant() =>
        VerifyRenameAsync("SR3003", "F(count > 42);", "MaxCount");

    [Fact]
    public Task The_least_integer_is_not_named_since_its_digits_alone_are_no_int() =>
        VerifyNoFixAsync(
            "SR3003",
            """
            F(count > -2147483648);
            """
        );
}
