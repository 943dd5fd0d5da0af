using StyleReliability.Metrics.Baselines;
using StyleReliability.Metrics.Syntax;

namespace StyleReliability.Metrics.Tests.Baselines;

public class CodeSketchTests
{
    [Theory]
    [InlineData(80, 0, 20, 1, 0.25)]
    [InlineData(80, 40, 80, 0.5, 0.5)]
    [InlineData(80, 100, 80, 0, 0)]
    [InlineData(5000, 2500, 5000, 0.5, 0.5)]
    public void It_tells_the_shares_that_two_sets_have_in_common(
        int size,
        int first,
        int count,
        double inherited,
        double retained
    )
    {
        var shares = CodeSketch.Read(CodeSketch.Write(Features(0, size))).Compare(Features(first, count));

        Assert.Equal(inherited, shares.Inherited, tolerance: 0.12);
        Assert.Equal(retained, shares.Retained, tolerance: 0.12);
    }

    [Fact]
    public void It_stays_short_for_a_huge_procedure() =>
        Assert.InRange(CodeSketch.Write(Features(0, 100_000)).Length, 12, 128);

    [Fact]
    public void Code_without_features_has_none() => Assert.Null(CodeSketch.Write(FeatureSet.Empty));

    private static FeatureSet Features(int first, int count) =>
        new(Enumerable.Range(first, count).Select(i => (ulong)i));
}
