namespace StyleReliability.CodeFixes.Tests;

public class NameNumberFixTests() : CodeFixTestBase(new NameNumberFix())
{
    [Fact]
    public Task A_number_in_a_comparison_is_named_as_a_limit() =>
        VerifyFixAsync(
            "SR3003",
            """
            F(count > 42);
            """,
            """
            const int CountLimit = 42;
            F(count > CountLimit);
            """
        );

    [Fact]
    public Task Two_factors_get_their_own_types_and_different_names() =>
        VerifyFixAsync(
            "SR3003",
            """
            F(ratio * 1.5f);
            F(ratio * 37);
            """,
            """
            const float RatioFactor = 1.5f;
            const int RatioFactor2 = 37;
            F(ratio * RatioFactor);
            F(ratio * RatioFactor2);
            """
        );

    [Fact]
    public Task The_least_integer_is_not_named_since_its_digits_alone_are_no_int() =>
        VerifyNoFixAsync(
            "SR3003",
            """
            F(count > -2147483648);
            """
        );
}
