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

    [Fact]
    public void A_batch_keeps_each_sketch_that_has_given_enough_and_few_others()
    {
        var sketches = Enumerable
            .Range(0, SketchBatch.Capacity)
            .Select(place => CodeSketch.Read(CodeSketch.Write(Features(100 * place, 3 * place + 1))))
            .ToList();
        var batch = new SketchBatch(sketches);

        foreach (var code in Enumerable.Range(0, 6400).Select(first => Features(first, 40 + first % 50)))
        {
            var kept = batch.MayHaveGiven(code, 0.6);
            var given = sketches.Index().Where(one => one.Item.Compare(code).Inherited >= 0.6);
            Assert.All(given, one => Assert.Equal(1UL, kept >> one.Index & 1));
            Assert.InRange(ulong.PopCount(kept), 0UL, 3UL);
        }
    }

    private static FeatureSet Features(int first, int count) =>
        new(Enumerable.Range(first, count).Select(i => (ulong)i));
}
