namespace StyleReliability.Metrics.Tests.Rules.Classic;

public class GlobalStateTests() : RuleTests("SR4216")
{
    [Fact]
    public void The_share_of_uses_without_a_comment_is_scored() =>
        InType(
                """
                static int total;
                int Read() => [|total|];
                void Count() => total++; // One more.
                """
            )
            .Says("global 'total'")
            .ScoresInTheBook(0.5);

    [Fact]
    public void A_readonly_field_is_no_state() =>
        InType(
            """
            static readonly int total;
            int Read() => total;
            """
        );
}
