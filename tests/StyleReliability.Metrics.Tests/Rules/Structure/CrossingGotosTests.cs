namespace StyleReliability.Metrics.Tests.Rules.Structure;

public class CrossingGotosTests() : RuleTests("SR2004")
{
    [Fact]
    public void Ranges_that_overlap_cross() =>
        InBody(
                """
                if (on) goto a;
                if (on) [|goto b;|]
                a: F();
                b: G();
                """
            )
            .Costs(3)
            .Says("crosses that of another goto");

    [Fact]
    public void Nested_ranges_do_not_cross() =>
        InBody(
            """
            if (on) goto a;
            if (on) goto b;
            b: F();
            a: G();
            """
        );

    [Fact]
    public void Jumps_to_one_label_do_not_cross() =>
        InBody(
            """
            if (on) goto a;
            if (on) goto a;
            a: F();
            if (on) goto a;
            if (on) goto a;
            """
        );

    [Fact]
    public void The_book_counts_each_pair() =>
        InBody(
                """
                if (on) goto a;
                if (on) goto a;
                if (on) [|goto b;|]
                a: F();
                b: G();
                """,
                "stylerel.preset = classic"
            )
            .Costs(6)
            .Says("2 other gotos");
}
