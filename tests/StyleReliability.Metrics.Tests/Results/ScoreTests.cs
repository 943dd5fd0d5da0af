using CsCheck;
using StyleReliability.Metrics.Catalog;

namespace StyleReliability.Metrics.Tests.Results;

public class ScoreTests
{
    private static readonly Gen<Tally> Tallies = Gen.Select(
            Gen.Int[0, 5000],
            Gen.Int[0, 900],
            Gen.Int[0, 900],
            Gen.Int[0, 900]
        )
        .Select((statements, a, b, c) => new Tally(statements, a * 0.05m, b * 0.25m, c * 0.1m));

    [Fact]
    public void Scores_match_the_worked_example()
    {
        var tally = new Tally(4, StructurePoints: 2);
        Assert.Equal(
            [87.8, 100, 70.6, 100],
            ScoreMinimum.Categories.Select(category => Math.Round(tally.Score(category), 1))
        );
    }

    [Fact]
    public void Removing_a_finding_never_lowers_a_score()
    {
        var random = PCG.Parse("0000000000001");
        for (var i = 0; i < 500; i++)
        {
            var tally = Tallies.Generate(random, null, out _);
            var worse = tally.With((Category)(i % 3), 0.05m);
            Assert.All(ScoreMinimum.Categories, category =>
                Assert.True(tally.Score(category) >= worse.Score(category))
            );
        }
    }

    [Fact]
    public void The_order_of_files_changes_no_score()
    {
        var random = PCG.Parse("0000000000002");
        for (var i = 0; i < 100; i++)
        {
            var files = Tallies.Array[1, 30].Generate(random, null, out _);
            Assert.Equal(
                Tally.Sum(files).Score(null),
                Tally.Sum(Gen.Shuffle(files.ToList()).Generate(random, null, out _)).Score(null)
            );
        }
    }

    [Theory]
    [InlineData(2, 100, 98, 5, 0.4965)]
    [InlineData(10, 100, 10, 5, 0.9274)]
    [InlineData(10, 5, 1, 500, 0.5455)]
    public void Mu_matches_the_books_examples(int some, int length, int others, int otherLength, double mu) =>
        Assert.Equal(
            mu,
            ClassicMeasures
                .Mu([.. Enumerable.Repeat(length, some), .. Enumerable.Repeat(otherLength, others)], 50)
                .Value,
            4
        );

    [Fact]
    public void Beta_matches_the_books_example() => Assert.Equal(0.7523, ClassicMeasures.Spread([5, 2, 1, 0.25, 0]), 4);
}
