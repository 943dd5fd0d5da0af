namespace StyleReliability.Metrics.Tests.Rules.Readability;

public class LongLineTests() : RuleTests("SR3007")
{
    [Fact]
    public void A_line_at_the_limit_is_left_alone() => InFile("class A { }", "stylerel.max_line_length = 11");

    [Fact]
    public void A_longer_line_is_reported_without_its_indentation() =>
        InFile("  [|class A { }|]", "stylerel.max_line_length = 12")
            .Costs(0.05)
            .Says("13 columns, over the limit of 12");

    [Fact]
    public void A_team_that_chose_the_default_limit_has_every_column_counted()
    {
        var line = $"Add({string.Join(", ", Enumerable.Repeat("price", 24))});";

        InBody(line);
        InBody($"[|{line}|]", "stylerel.max_line_length = 160");
    }

    [Fact]
    public void A_tab_is_four_columns() =>
        InFile("\t[|class A { }|]", "stylerel.max_line_length = 14").Says("15 columns");

    [Fact]
    public void Space_at_the_end_does_not_count() => InFile("class A { }      ", "stylerel.max_line_length = 11");

    [Fact]
    public void An_address_cannot_be_wrapped() =>
        InFile("// See https://example.com/a/long/address", "stylerel.max_line_length = 12");

    [Fact]
    public void A_long_text_cannot_be_wrapped() =>
        InFile(
            """
            F("A sentence that is longer than the limit.");
            G($"A sentence with {count} that is longer.");
            """,
            "stylerel.max_line_length = 12"
        );

    [Fact]
    public void A_short_text_excuses_nothing() =>
        InFile("""[|Print(first, "a", second);|]""", "stylerel.max_line_length = 12");

    [Fact]
    public void Code_that_is_switched_off_is_left_alone() =>
        InFile(
            """
            #if NEVER
            class WithALongName { }
            #endif
            """,
            "stylerel.max_line_length = 12"
        );

    [Fact]
    public void A_line_of_documentation_is_left_alone() =>
        InType("/// A long sentence of documentation.\nint a;", "stylerel.max_line_length = 20");

    [Theory]
    [InlineData("20", true)]
    [InlineData("200", false)]
    [InlineData("off", false)]
    public void The_editors_own_limit_is_ours(string limit, bool isLong) =>
        InType(
            isLong ? "[|int first, second, third;|]" : $"int {Times(90, "a,").Replace("\n", "")} b;",
            $"max_line_length = {limit}"
        );

    [Fact]
    public void Our_own_setting_comes_first() =>
        InType("int first, second, third;", "max_line_length = 20", "stylerel.max_line_length = 40");

    [Fact]
    public void Nested_code_over_our_limit_is_reported() => InBody($"[|F({Repeat(22, "G(one), ")}last);|]");

    [Fact]
    public void A_flat_list_may_be_a_quarter_longer() =>
        InBody($"F({Repeat(34, "one, ")}last);\n[|F({Repeat(42, "one, ")}last);|]");

    [Fact]
    public void Strings_do_not_count_towards_our_limit() => InBody($"F({Repeat(15, "G(\"some words\"), ")}last);");

    [Fact]
    public void Nor_do_comments() => InBody($"F(); // {Repeat(60, "word ")}");

    [Fact]
    public void Nor_do_attributes() => InType($"[Tag({Repeat(60, "one, ")}last)] int size;");

    [Fact]
    public void A_comment_counts_towards_a_teams_own_limit() =>
        InFile("[|// Some words of prose.|]", "max_line_length = 20");

    [Theory]
    [InlineData("logger.Warn(\"Late\", first, second, third);")]
    [InlineData("throw new Late(\"Late\", first, second, third);")]
    public void A_message_is_left_alone(string statement) => InBody(statement, "stylerel.max_line_length = 31");

    [Fact]
    public void A_row_of_a_table_is_left_alone() =>
        InFile($"F([\n{Times(3, "new Row(first, second),")}]);", "stylerel.max_line_length = 12");

    [Fact]
    public void A_test_is_left_alone() => InType($"[Fact] void M() => F({Repeat(40, "G(one), ")}last);");

    [Fact]
    public void The_strict_preset_counts_every_column() =>
        InFile($"[|// {Repeat(30, "word ")}end|]", "stylerel.preset = strict");

    private static string Repeat(int count, string text) => string.Concat(Enumerable.Repeat(text, count));
}
