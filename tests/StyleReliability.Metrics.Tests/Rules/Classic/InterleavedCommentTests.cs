namespace StyleReliability.Metrics.Tests.Rules.Classic;

public class InterleavedCommentTests() : RuleTests("SR4209")
{
    [Fact]
    public void The_share_of_comments_between_statements_is_scored() =>
        InBody(
                """
                [|// First.|]
                A();
                B(); // Second.
                """
            )
            .Costs(0)
            .ScoresInTheBook(0.25);

    [Fact]
    public void A_header_is_not_between_statements() =>
        InType(
            """
            // Runs.
            void M() { }
            """
        );
}
