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
}
