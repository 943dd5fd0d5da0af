using StyleReliability.Models.Growth;

namespace StyleReliability.Models.Tests.Growth;

public class GrowthModelTests
{
    public static TheoryData<string> Names => [.. GrowthModel.All.Select(model => model.Name)];

    // Counts that halve are fitted exactly: 64 + 32 + 16 + 8 is 15/16 of 128.
    private static FailureLog Halving => FailureLog.FromCounts([64, 32, 16, 8]);

    [Fact]
    public void Musa_recovers_a_curve_that_the_counts_lie_on()
    {
        var fit = GrowthModel.Find("Goel-Okumoto").Fit(Halving);
        Assert.Equal(128, fit.TotalFaults.Value, 3);
        Assert.Equal(Math.Log(2), fit.Parameters["b"], 5);
        Assert.Equal(8 * Math.Log(2), fit.Intensity.Value, 3);
        Assert.Equal(Math.Exp(-4), fit.Reliability(1).Value, 5);
        Assert.Equal(2, fit.TimeToRemaining(2).Value, 4);
        Assert.Equal(0, fit.KolmogorovDistance.Value, 5);
    }

    [Theory]
    [InlineData("jelinski-moranda")]
    [InlineData("weibull")]
    [InlineData("inflection-s")]
    public void Models_that_contain_the_exponential_curve_recover_it(string name) =>
        Assert.Equal(128, GrowthModel.Find(name).Fit(Halving).TotalFaults.Value, 2);

    [Fact]
    public void The_power_law_matches_its_closed_form()
    {
        // β = n / Σ ln(T/tᵢ) for failures at 1, 2 and 4 of 8.
        var fit = GrowthModel.Find("power-law").Fit(FailureLog.FromGaps([1, 1, 2], 4));
        Assert.Equal(3 / Math.Log(64), fit.Parameters["beta"], 5);
        Assert.Null(fit.TotalFaults);
    }

    [Fact]
    public void Gaps_that_double_are_a_geometric_hazard_that_halves()
    {
        var fit = GrowthModel.Find("geometric").Fit(FailureLog.FromGaps([1, 2, 4, 8, 16]));
        Assert.Equal(0.5, fit.Parameters["k"], 5);
        Assert.Equal(32, fit.Mttf.Value, 3);
    }

    [Theory]
    [InlineData("musa")]
    [InlineData("jelinski-moranda")]
    [InlineData("musa-okumoto")]
    public void A_rising_log_has_no_finite_estimate(string name)
    {
        var fit = GrowthModel.Find(name).Fit(FailureLog.FromCounts([2, 3, 5, 6, 8]));
        Assert.Equal(FitStatus.NoFiniteEstimate, fit.Status);
        Assert.Null(fit.TotalFaults);
        Assert.Empty(fit.Parameters);
    }

    [Fact]
    public void A_range_ends_where_the_likelihood_has_dropped_by_half_the_chi_square()
    {
        var fit = GrowthModel.Find("musa").Fit(Halving);
        var range = fit.TotalRange(0.9).Value;
        double Best(double a) =>
            Enumerable
                .Range(1, 20_000)
                .Select(i => i * 1e-4)
                .Max(b =>
                    Halving
                        .Intervals.Select(
                            (row, i) =>
                                MathNet.Numerics.Distributions.Poisson.PMFLn(
                                    a * (Math.Exp(-b * i) - Math.Exp(-b * (i + 1))),
                                    row.Failures
                                )
                        )
                        .Sum()
                );
        Assert.Equal(2.7055 / 2, fit.LogLikelihood.Value - Best(range.High), 2);
        Assert.Equal(120, range.Low);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void The_unit_of_time_changes_nothing(string name)
    {
        var random = new Random(3);
        for (var i = 0; i < 6; i++)
        {
            var gaps = Enumerable.Range(0, 25).Select(n => -Math.Log(1 - random.NextDouble()) / (30 - n)).ToList();
            var unit = Math.Pow(10, 12 * random.NextDouble() - 6);
            var log = FailureLog.FromGaps(gaps, 0.1);
            var scaled = FailureLog.FromGaps(gaps.Select(gap => gap * unit), 0.1 * unit);
            var fit = GrowthModel.Find(name).Fit(log);
            var other = GrowthModel.Find(name).Fit(scaled);
            Assert.Equal(fit.Status, other.Status);
            Assert.Equal(fit.TotalFaults ?? 0, other.TotalFaults ?? 0, 1e-4 * fit.TotalFaults ?? 0);
            Assert.Equal(fit.Intensity ?? 0, other.Intensity * unit ?? 0, 1e-3 * fit.Intensity ?? 0);
            Assert.Equal(new Forecast(log).Remaining(0.9), new Forecast(scaled).Remaining(0.9));
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Odd_logs_get_a_status_and_never_an_impossible_total(string name)
    {
        var random = new Random(5);
        for (var i = 0; i < 60; i++)
        {
            var values = Enumerable
                .Range(0, random.Next(1, 9))
                .Select(_ => random.Next(3) == 0 ? 0 : (int)Math.Pow(10, 3 * random.NextDouble()))
                .ToList();
            var log =
                i % 2 == 0
                    ? FailureLog.FromCounts(values)
                    : FailureLog.FromGaps(values.Select(value => (double)value), random.Next(1, 1000));
            var fit = GrowthModel.Find(name).Fit(log);
            Assert.True(
                fit.TotalRange(0.9) is not { } range
                    || (log.Failures <= range.Low + 1e-6 && range.Low <= range.Value && range.Value <= range.High)
            );
            Assert.Equal(fit.Status is FitStatus.Ok or FitStatus.Boundary, fit.Parameters.Count > 0);
        }
    }
}
