namespace StyleReliability.Metrics.Tests.Rules.Classic;

public class MisindentationTests() : RuleTests("SR4204")
{
    [Fact]
    public void A_line_that_leaves_its_blocks_indentation_costs() =>
        InBody(
                """
                A();
                  [|B|]();
                C();
                """
            )
            .Costs(0.05)
            .ScoresInTheBook(0.05);

    [Fact]
    public void A_flat_file_costs_the_most() =>
        InType(
                """
                void M()
                {
                [|A|]();
                }
                """
            )
            .Costs(3);

    [Fact]
    public void A_file_packed_like_prose_costs_the_most() => InBody("A(); [|B|](); C();").Costs(3);

    [Fact]
    public void Half_of_the_statements_may_be_packed() => InBody("A(); B();");

    [Fact]
    public void The_book_counts_at_most_three_points() =>
        InBody(Times(71, "A();") + Times(70, "  [|B|]();")).ScoresInTheBook(3);
}
