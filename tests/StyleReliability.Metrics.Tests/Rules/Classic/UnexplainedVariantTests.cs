namespace StyleReliability.Metrics.Tests.Rules.Classic;

public class UnexplainedVariantTests() : RuleTests("SR4217")
{
    [Fact]
    public void The_share_of_variants_without_a_reason_is_scored() =>
        InFile(
                """
                #[|if|] A
                #endif
                // For the old runtime.
                #if B
                #endif
                """
            )
            .ScoresInTheBook(1);

    [Fact]
    public void Dead_code_needs_prose_before_it() =>
        InBody(
            """
            [|// Run(5);|]
            F();
            // The old way
            // Run(6);
            """
        );
}
