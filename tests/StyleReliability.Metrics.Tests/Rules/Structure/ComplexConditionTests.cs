namespace StyleReliability.Metrics.Tests.Rules.Structure;

public class ComplexConditionTests() : RuleTests("SR2009")
{
    [Fact]
    public void A_condition_at_the_limit_is_left_alone() => InBody("if (a && b || c && d) F();");

    [Fact]
    public void A_condition_over_the_limit_is_reported() =>
        InBody("if ([|a && b || c && d || e|]) F();").Costs(0.5).Says("4 logical operators, over the limit of 3");

    [Fact]
    public void Operators_inside_brackets_and_negations_count() =>
        InBody("if ([|a && !(b || c)|]) F();", "stylerel.max_logical_operators = 1");

    [Fact]
    public void Operators_inside_a_call_do_not_count() =>
        InBody("if (a && Has(b || c)) F();", "stylerel.max_logical_operators = 1");

    [Fact]
    public void Loops_choices_guards_and_filters_have_conditions() =>
        InBody(
            """
            while ([|a && b || c|]) F();
            do F(); while ([|a && b || c|]);
            for (; [|a && b || c|];) F([|a && b || c|] ? 1 : 2);
            switch (count) { case 1 when [|a && b || c|]: break; }
            try { F(); } catch when ([|a && b || c|]) { }
            """,
            "stylerel.max_logical_operators = 1"
        );

    [Fact]
    public void An_endless_loop_has_no_condition() => InBody("for (;;) F();");

    [Theory]
    [InlineData("a || b || c || d || e")]
    [InlineData("a && b && !c && d && e")]
    [InlineData("c >= 'a' && c <= 'z' || c >= '0' && c <= '9' || c == '_'")]
    public void A_flat_list_reads_easily(string condition) => InBody($"if ({condition}) F();");

    [Theory]
    [InlineData("bool M() { return #; }")]
    [InlineData("bool P => #;")]
    [InlineData("void M() { on = #; }")]
    [InlineData("void M() { var on = #; }")]
    [InlineData("void M() { F(x => #); }")]
    public void A_mixed_condition_is_as_hard_anywhere(string member) =>
        InType(member.Replace("#", "[|a && (b || c && !d) && e|]"));

    [Fact]
    public void A_condition_that_was_named_for_its_branch_is_left_alone() =>
        InBody("var mayShip = a && (b || c && !d) && e;\nif (mayShip) F();");

    [Theory]
    [InlineData("void M() { var isDue = #; F(); }")]
    [InlineData("void M() { isDue = #; }")]
    [InlineData("bool IsDue => #;")]
    [InlineData("bool IsDue() { return #; }")]
    public void A_flat_condition_with_a_name_is_left_alone(string member) =>
        InType(member.Replace("#", "a || b || c || (d && e)"));

    [Fact]
    public void A_name_is_not_enough_past_twice_the_limit() =>
        InType("bool IsDue => [|a && b || c && d || e && f || g && h|];");

    [Theory]
    [InlineData("char.IsLetter(text[i]) || text[i] >= '0' && text[i] <= '9' || text[i] == '-' || on")]
    [InlineData("c is >= 'a' and <= 'z' || ('0' <= c && c <= '9') || c == '_' || c == '.'")]
    [InlineData("on && (name.EndsWith(\".a\") || name.EndsWith(\".b\") || name.EndsWith(\".c\") || name == \"d\")")]
    public void Tests_of_one_value_are_one_term(string condition) => InBody($"if ({condition}) F();");

    [Fact]
    public void Tests_of_different_values_are_not() =>
        InBody("if ([|a > 1 && b < 2 || c > 3 && d < 4 || e == 5|]) F();");

    [Fact]
    public void A_check_for_null_is_no_term() =>
        InBody("if (a != null && a.Open || b is not null && b.Open || on) F();");

    [Fact]
    public void A_clause_to_a_line_reads_as_a_list() =>
        InBody(
            """
            if ((a && b)
                || (c && d)
                || e) F();
            """
        );

    [Fact]
    public void An_equality_lists_its_fields() =>
        InType("bool Equals(C o) => same || (a == o.a && (b == o.b || c == o.c) && d == o.d);");
}
