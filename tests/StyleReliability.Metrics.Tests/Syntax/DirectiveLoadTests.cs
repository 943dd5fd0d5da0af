using StyleReliability.Metrics.Syntax;

namespace StyleReliability.Metrics.Tests.Syntax;

public class DirectiveLoadTests
{
    [Theory]
    [InlineData(20_000, false)]
    [InlineData(20_001, true)]
    public void A_chain_may_have_twenty_thousand_branches(int branches, bool isTooHeavy) =>
        Assert.Equal(isTooHeavy, DirectiveLoad.IsTooHeavy($"#if A\n{Repeat("  # elif B\n", branches - 1)}#endif\n"));

    [Fact]
    public void Finished_blocks_weigh_nothing() =>
        Assert.False(DirectiveLoad.IsTooHeavy(Repeat("#region\n#if A\n#else\n#endif\n#endregion\n", 50_000)));

    [Fact]
    public void Many_pragmas_weigh_little_before_one_condition() =>
        Assert.False(DirectiveLoad.IsTooHeavy(Repeat("#pragma warning disable\n", 50_000) + "#if A\n#endif\n"));

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));
}
