namespace StyleReliability.Metrics.Tests.Rules.Classic;

public class ShortHeaderTests() : RuleTests("SR4105")
{
    [Fact]
    public void One_comment_line_is_too_few() =>
        InType(
                """
                // Runs.
                void [|M|]() { }
                """
            )
            .Costs(1);

    [Fact]
    public void Two_lines_are_enough() =>
        InType(
            """
            // Runs
            // twice.
            void M() { }
            """
        );
}
