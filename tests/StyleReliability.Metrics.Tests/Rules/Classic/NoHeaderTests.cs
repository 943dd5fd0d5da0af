namespace StyleReliability.Metrics.Tests.Rules.Classic;

public class NoHeaderTests() : RuleTests("SR4107")
{
    [Fact]
    public void A_procedure_needs_a_comment_above_it() => InType("void [|M|]() { }").Costs(3);

    [Fact]
    public void One_line_will_do() =>
        InType(
            """
            // Runs.
            void M() { }
            """
        );
}
