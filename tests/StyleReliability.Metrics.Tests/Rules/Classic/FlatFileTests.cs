namespace StyleReliability.Metrics.Tests.Rules.Classic;

public class FlatFileTests() : RuleTests("SR4106")
{
    [Fact]
    public void A_file_with_no_indented_block_is_reported_once() =>
        InType(
                """
                void M()
                {
                [|A|]();
                B();
                }
                """
            )
            .Costs(5);

    [Fact]
    public void One_indented_statement_is_enough() =>
        InType(
            """
            void M()
            {
            A();
                B();
            }
            """
        );
}
