using StyleReliability.Models.Lifetimes;

namespace StyleReliability.Models.Tests.Lifetimes;

/// <summary>The samples are made up, and the expected values are from R's survival 3.5.3.</summary>
public class IntervalFitTests
{
    private static readonly LifeSample Inspected = Sample(
        (Life.FailedBetween(0, 100), 2),
        (Life.FailedBetween(100, 200), 5),
        (Life.FailedBetween(200, 300), 9),
        (Life.FailedBetween(300, 500), 7),
        (new(500, Censored: true), 6),
        (new(500, Censored: false), 1),
        (new(250, Censored: true), 2),
        (Life.FailedBetween(150, 400), 3)
    );

    private static readonly LifeSample EnteredLate = new([
        new(4, false),
        new(6, true),
        new(5, false) { Entry = 2 },
        new(9, false) { Entry = 3 },
        new(8, true) { Entry = 5 },
        new(7, false) { Entry = 1 },
    ]);

    [Theory]
    [InlineData("exponential", -61.0786375, 1 / 392.306178)]
    [InlineData("weibull", -54.7290292, 2.01245226, 380.617744)]
    [InlineData("lognormal", -54.6804673, 5.6962717, 0.615642848)]
    public void Fits_to_intervals_agree_with_survreg(string name, double logLikelihood, params double[] parameters)
    {
        var law = Fit(Inspected, name);

        Assert.Equal(logLikelihood, Inspected.LogLikelihood(law), 1e-5);
        Assert.All(parameters.Zip(law.Parameters), pair => Assert.Equal(1, pair.Second.Value / pair.First, 1e-5));
    }

    // survreg has no truncated normal law, so this is R's optim.
    [Fact]
    public void The_normal_law_is_fitted_to_intervals_too()
    {
        var law = Fit(Inspected, "normal");

        Assert.Equal(314.9117, law.Parameters[0].Value, 1e-3);
        Assert.Equal(185.8313, law.Parameters[1].Value, 1e-3);
    }

    // survfit stops its iteration sooner, so it has three digits.
    [Fact]
    public void The_Turnbull_curve_agrees_with_survfit()
    {
        var curve = Inspected.Empirical().ToDictionary(point => point.Time, point => point.Reliability);

        Assert.Equal(0.942857, curve[100], 1e-3);
        Assert.Equal(0.774679, curve[200], 1e-3);
        Assert.Equal(0.443171, curve[300], 1e-3);
        Assert.Equal(0.185081, curve[500], 1e-3);
    }

    [Fact]
    public void Intervals_have_no_tests_of_fit() =>
        Assert.All(LifeFit.All(Inspected, 0.9), fit => Assert.True(fit is { Kolmogorov: null, Pearson: null }));

    [Fact]
    public void A_unit_is_at_risk_only_after_its_entry() =>
        Assert.Equal(
            [(4, 5, 0.8), (5, 4, 0.6), (7, 3, 0.4), (9, 1, 0)],
            EnteredLate.Empirical().Select(point => (point.Time, point.AtRisk, Math.Round(point.Reliability, 9)))
        );

    // Four failures in 4 + 6 + 3 + 6 + 3 + 6 units of time.
    [Fact]
    public void The_exponential_rate_counts_only_the_time_that_was_watched() =>
        Assert.Equal(4.0 / 28, Fit(EnteredLate, "exponential").Rate.Value, 1e-7);

    // R's optim, on the sum of dweibull and pweibull.
    [Fact]
    public void A_Weibull_fit_allows_for_late_entries()
    {
        var law = Fit(EnteredLate, "weibull");

        Assert.Equal(3.48916, law.Parameters[0].Value, 1e-4);
        Assert.Equal(7.73105, law.Parameters[1].Value, 1e-4);
    }

    [Fact]
    public void An_interval_cannot_end_before_it_starts() =>
        Assert.Throws<ModelInputException>(() => Life.FailedBetween(5, 3));

    private static LifeSample Sample(params (Life Life, int Count)[] groups) =>
        new(groups.SelectMany(group => Enumerable.Repeat(group.Life, group.Count)));

    private static LifeDistribution Fit(LifeSample sample, string name) =>
        LifeFamily.All.Select(family => family.Fit(sample)).Single(law => law?.Name == name);
}
