namespace StyleReliability.Metrics.Tests.Rules.Classic;

public class SpecialPointTests() : RuleTests("SR4215")
{
    [Fact]
    public void A_parameter_is_tested_against_a_number() =>
        InBody("F([|count == 37|], [|38 < count|]);").Costs(6).Says("'count' is treated specially at 37");

    [Fact]
    public void A_comment_explains_the_point() => InBody("F(count == 37); // The last page.");

    [Fact]
    public void Arithmetic_and_locals_are_no_points_of_the_input() =>
        InBody(
            """
            var size = Width();
            F(count * 37, size == 37);
            """
        );
}
