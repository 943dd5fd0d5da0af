using MathNet.Numerics.Distributions;
using StyleReliability.Models.Counting;

namespace StyleReliability.Models.Tests.Counting;

public class CountingTests
{
    [Fact]
    public void Seeding_scales_the_real_faults_by_the_share_found() =>
        Assert.Equal(40, new Seeding(20, 15, 30).Total(0.9).Value);

    [Theory]
    [InlineData(20, 15, 30)]
    [InlineData(10, 2, 3)]
    [InlineData(8, 8, 5)]
    public void The_seeding_range_is_every_total_that_the_hypergeometric_law_does_not_reject(
        int seeded,
        int found,
        int real
    )
    {
        double Sum(int total, int from, int to) =>
            Enumerable
                .Range(from, to - from + 1)
                .Where(k => found + real - k >= 0 && found + real - k <= total)
                .Sum(k => Hypergeometric.PMF(seeded + total, seeded, found + real, k));
        var kept = Enumerable
            .Range(real, 160)
            .Where(total => Sum(total, 0, found) > 0.05 && Sum(total, found, seeded) > 0.05)
            .ToList();
        var range = new Seeding(seeded, found, real).Total(0.9);
        Assert.Equal((kept.Min(), kept.Max()), ((int)range.Low, (int)range.High));
    }

    [Theory]
    [InlineData(10, 10, 0, 0.6667)]
    [InlineData(10, 8, 0, 0.2637)]
    [InlineData(10, 10, 5, 0)]
    [InlineData(100_000, 100_000, 0, 0.99995)]
    public void The_confidence_in_at_most_four_faults(int seeded, int found, int real, double expected) =>
        Assert.Equal(expected, new Seeding(seeded, found, real).ClaimConfidence(4), 5e-5);

    [Fact]
    public void No_seeded_fault_found_gives_a_lower_bound_only()
    {
        var total = new Seeding(20, 0, 6).Total(0.9);
        Assert.True(total.Low > 6 && double.IsFinite(total.Low) && double.IsInfinity(total.Value));
    }

    [Fact]
    public void Two_reviewers()
    {
        Assert.Equal(
            [new("lincoln-petersen", 100), new("chapman", 90)],
            Recapture.FromCounts([20, 25], 5).Estimators.Take(2)
        );
        Assert.Equal(new("chapman", 19), Recapture.FromCounts([3, 4], 0).Estimators[0]);
    }

    [Fact]
    public void Three_reviewers() =>
        Assert.Equal(
            [15.333, 14.161, 28.667],
            Recapture.FromCounts([3, 5, 6], 2).Estimators.Select(one => Math.Round(one.TotalFaults.Value, 3))
        );

    [Fact]
    public void The_closed_forms_match_their_worked_examples()
    {
        var (total, constant) = ClosedForms.Shooman(10_000, new(0.4, 20), new(0.25, 35));
        Assert.Equal((60, 100), (Math.Round(total, 6), Math.Round(constant, 6)));
        var (limit, growth) = ClosedForms.LaPadula([new(20, 100), new(10, 100), new(7, 100), new(5, 100)]);
        Assert.Equal((0.9982, 0.1982), (Math.Round(limit, 4), Math.Round(growth, 4)));
        Assert.Equal(0.981, ClosedForms.Nelson([new(1, 100, 0.7), new(2, 50, 0.3)]), 9);
        Assert.Equal(0.944, ClosedForms.Corcoran(100, 90, [(0.6, 7), (0.4, 3)]), 9);
        Assert.Equal(0.0145, ClosedForms.Dual(new(0.01, 0.05), new(0.1, 0.001)).Error, 9);
        Assert.Equal(109, RulesOfThumb.Ibm(3, 20));
    }

    [Fact]
    public void The_linear_model_recovers_exact_weights() =>
        Assert.Equal(
            [2, 0, 0.5],
            RulesOfThumb
                .Linear(
                    [
                        [1, 0, 2],
                        [3, 0, 2],
                        [2, 0, 8],
                    ],
                    [3, 7, 8]
                )
                .Select(weight => Math.Round(weight, 9))
        );

    [Fact]
    public void Impossible_input_is_named()
    {
        Assert.Contains("than were seeded", Assert.Throws<ModelInputException>(() => new Seeding(5, 6, 1)).Message);
        Assert.Contains(
            "add up to 0.9",
            Assert.Throws<ModelInputException>(() => ClosedForms.Nelson([new(1, 9, 0.5), new(1, 9, 0.4)])).Message
        );
        Assert.Contains("in common", Assert.Throws<ModelInputException>(() => Recapture.FromCounts([3, 9], 4)).Message);
        Assert.Contains(
            "follows from",
            Assert
                .Throws<ModelInputException>(() =>
                    RulesOfThumb.Linear(
                        [
                            [1, 2],
                            [2, 4],
                            [3, 6],
                        ],
                        [1, 2, 3]
                    )
                )
                .Message
        );
    }
}
