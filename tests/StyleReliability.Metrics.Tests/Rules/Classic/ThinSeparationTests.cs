namespace StyleReliability.Metrics.Tests.Rules.Classic;

public class ThinSeparationTests() : RuleTests("SR4205")
{
    [Fact]
    public void No_comment_line_costs_two() => InType("void [|M|]() { }").Costs(2).Says("0 of the 2");

    [Fact]
    public void One_comment_line_costs_one() =>
        InType(
                """
                // Runs.
                void [|M|]() { }
                """
            )
            .Costs(1);

    [Fact]
    public void Two_lines_set_a_procedure_apart() =>
        InType(
            """
            // Runs
            // twice.
            void M() { }
            """
        );
}
