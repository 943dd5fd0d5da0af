namespace StyleReliability.Metrics.Tests.Rules.Readability;

public class MeaninglessNameTests() : RuleTests("SR3004")
{
    [Fact]
    public void A_short_life_excuses_a_short_name() =>
        InBody(
            """
            var q = Next();
            F(q);
            """,
            "stylerel.max_short_name_lines = 2"
        );

    [Fact]
    public void A_letter_that_lives_long_is_reported() =>
        InBody(
                """
                var [|q|] = Next();
                G();
                F(q);
                """,
                "stylerel.max_short_name_lines = 2"
            )
            .Costs(0.25)
            .Says("live for 3 lines, over the limit of 2");

    [Fact]
    public void Placeholders_say_nothing_with_a_number_or_without() =>
        InBody(
            """
            int [|tmp|], [|temp2|], [|foo|], [|bar|], [|baz|], [|var|], total;
            F(tmp, temp2, foo, bar, baz, var, total);
            """,
            "stylerel.max_short_name_lines = 1"
        );

    [Fact]
    public void Coordinates_and_counters_are_conventional() =>
        InBody(
            """
            int x, y, z, X, Y, Z, i, j, k, _;
            for (var n = 0; ; )
                F(x, y, z, X, Y, Z, i, j, k, n, _);
            """,
            "stylerel.max_short_name_lines = 1"
        );

    [Fact]
    public void Only_an_events_arguments_are_e() =>
        InType(
            """
            void A(ClickEventArgs e) =>
                F(e);
            void B(Order [|e|]) =>
                F(e);
            """,
            "stylerel.max_short_name_lines = 1"
        );

    [Fact]
    public void Only_a_character_is_c() =>
        InType(
            """
            void A(char c) =>
                F(c);
            void B() { var c = text[0];
                F(c); }
            void D(Order [|c|]) =>
                F(c);
            """,
            "stylerel.max_short_name_lines = 1"
        );

    [Fact]
    public void The_sides_of_a_comparison_are_a_and_b() =>
        InType(
            """
            int Compare(Order a, Order b) =>
                F(a, b);
            bool AreEqual(Order a, Order [|q|]) =>
                F(a, q);
            bool IsIdentical(Order a) =>
                F(a);
            static C operator +(C a, C b) =>
                F(a, b);
            void Merge(Order [|a|], Order [|b|]) =>
                F(a, b);
            """,
            "stylerel.max_short_name_lines = 1"
        );

    [Fact]
    public void Fields_and_an_overrides_parameters_are_left_alone() =>
        InType(
            """
            int q;
            int R { get; }
            override void M(Order p) =>
                F(p, q, R);
            """,
            "stylerel.max_short_name_lines = 1"
        );

    [Theory]
    [InlineData("Graphics g = Open();", "g")]
    [InlineData("var p = new Point();", "p")]
    [InlineData("var p = command.CreateParameter();", "p")]
    [InlineData("var c = text.NextChar();", "c")]
    [InlineData("int r = 0;", "r")]
    [InlineData("var a0 = Load();", "a0")]
    public void A_usual_short_name_is_left_alone(string declaration, string name) =>
        InBody($"{declaration}\n\n\nF({name});", "stylerel.max_short_name_lines = 2");
}
