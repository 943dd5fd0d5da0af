namespace StyleReliability.Metrics.Tests.Rules.Readability;

public class ReinventedFunctionTests() : RuleTests("SR3009")
{
    [Fact]
    public void The_larger_of_two_is_Max() =>
        InBody("F([|count > 5 ? count : 5|]);").Costs(1).Says("call Math.Max(count, 5) instead");

    [Fact]
    public void The_smaller_of_two_is_Min() =>
        InBody("F([|count <= items.Length ? count : items.Length|]);").Says("Math.Min(count, items.Length)");

    [Fact]
    public void Turning_a_negative_is_Abs() => InBody("F([|count < 0 ? -count : count|]);").Says("Math.Abs(count)");

    [Fact]
    public void Keeping_a_positive_is_Abs() => InBody("F([|count >= 0 ? count : -count|]);").Says("Math.Abs(count)");

    [Fact]
    public void Two_bounds_are_one_Clamp() =>
        InBody("F([|count < 1 ? 1 : count > 9 ? 9 : count|]);").Says("Math.Clamp(count, 1, 9)");

    [Fact]
    public void The_upper_bound_may_come_first() =>
        InBody("F([|count > 9 ? 9 : (count < -1 ? -1 : count)|]);").Says("Math.Clamp(count, -1, 9)");

    [Fact]
    public void An_if_that_returns_either_counts() =>
        InBody(
                """
                if ([|count > 5|]) return count;
                return 5;
                """
            )
            .Says("Math.Max");

    [Fact]
    public void An_if_that_assigns_either_counts() =>
        InBody("if ([|count < 5|]) { size = count; } else size = 5;").Says("Math.Min");

    [Fact]
    public void An_if_that_assigns_two_variables_does_not() => InBody("if (count < 5) size = count; else width = 5;");

    [Fact]
    public void Other_values_are_another_choice() =>
        InBody(
            """
            F(count > 5 ? count : 6, count > 5 ? 6 : 5, count < 1 ? -count : count, count < 0 ? -size : count);
            F(count > 1 ? count : -count, count > 0 ? size : -count, count < 0 ? -count : size);
            """
        );

    [Fact]
    public void Other_bounds_are_no_Clamp() =>
        InBody(
            """
            F(count < 1 ? 2 : count > 9 ? 9 : size, count < 1 ? 1 : size > 9 ? 8 : count);
            F(count < 1 ? 1 : count > 9 ? 8 : count, count > 9 ? 9 : count < 1 ? 2 : count);
            """
        );

    [Fact]
    public void Dates_have_no_such_function() =>
        InType("void M(DateTime day) => F(Start > End ? Start : End, day > items.Count ? day : items.Count);");

    [Fact]
    public void A_call_may_give_another_value_the_second_time() => InBody("F(Next() > 5 ? Next() : 5);");

    [Fact]
    public void Null_or_empty_is_IsNullOrEmpty() =>
        InBody("""F([|text == null || text == ""|], [|text is null || text == string.Empty|]);""")
            .Says("call string.IsNullOrEmpty(text)");

    [Fact]
    public void Its_opposite_is_negated() =>
        InType(
                "void M(string text) => F([|text != null && text.Length > 0|], "
                    + "[|text is not null && text.Length != 0|]);"
            )
            .Says("call !string.IsNullOrEmpty(text)");

    [Fact]
    public void An_array_has_no_IsNullOrEmpty() =>
        InType("void M(int[] items) => F(items == null || items.Length == 0);");

    [Fact]
    public void Two_different_texts_are_no_IsNullOrEmpty() =>
        InType(
            """void M(string text) => F(text == null || other == "", text == null || other.Length == 0, text == null || text != "");"""
        );
}
