namespace StyleReliability.Metrics.Tests.Rules.Structure;

public class HighCognitiveComplexityTests() : RuleTests("SR2007")
{
    [Fact]
    public void Complexity_at_the_limit_is_left_alone() =>
        InType("void M() { if (a) if (b) F(); }", "stylerel.max_cognitive_complexity = 3");

    [Fact]
    public void Each_point_over_the_limit_costs() =>
        InType("void [|M|]() { if (a) if (b) if (c) F(); }", "stylerel.max_cognitive_complexity = 3")
            .Costs(0.75)
            .Says("complexity of 6, over the limit of 3");

    // 40 levels have a complexity of 820, with 41 statements and a cyclomatic complexity of 41.
    [Fact]
    public void The_cost_grows_no_faster_than_the_code() =>
        InType($"void [|M|]() {{ {Times(40, "if (a)")} F(); }}").Costs(0.25 * 2 * 82);

    [Theory]
    [InlineData("void W(int n) => W(n.ToString()); void W(string s) { }", 0)]
    [InlineData("void W(int n) => W(n + 1); void W(long a, int b = 0) { }", 0)]
    [InlineData("void IWriter.W(int n) => W(n);", 0)]
    [InlineData("void W(int n) => W(n - 1); void W(int a, int b) { }", 1)]
    public void A_call_that_may_be_to_an_overload_is_no_recursion(string members, int cognitive) =>
        Assert.Equal(cognitive, Code.Members(members).Procedures[0].Cognitive);
}
