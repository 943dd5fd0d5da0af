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

    [Fact]
    public void A_state_machine_costs_the_same_whatever_its_size()
    {
        decimal Points(int states) =>
            Code.Body(
                    string.Concat(
                        Enumerable
                            .Range(0, states)
                            .Select(i => $"s{i}: if (F()) goto s{(i + states / 2) % states};\nG();\n")
                    )
                )
                .Findings.Where(finding => finding.Rule is "SR2002" or "SR2003" or "SR2004")
                .Sum(finding => finding.Points);

        // One backward jump, one forward and one tangle.
        Assert.Equal((6, 6), (Points(10), Points(100)));
    }
}
