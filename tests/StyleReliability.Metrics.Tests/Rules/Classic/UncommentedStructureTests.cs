namespace StyleReliability.Metrics.Tests.Rules.Classic;

public class UncommentedStructureTests() : RuleTests("SR4108")
{
    [Fact]
    public void Controls_and_block_ends_each_need_a_comment() =>
        InType(
                """
                void M()
                {
                    [|while|] (on)
                    {
                        [|break|];
                    [|}|]
                [|}|]
                """
            )
            .Costs(1);

    [Fact]
    public void A_comment_above_a_control_or_beside_an_end_will_do() =>
        InType(
            """
            void M()
            {
                // Chooses.
                switch (count)
                {
                    case 1:
                        F();
                        break;
                } // switch
            } // M
            """
        );
}
