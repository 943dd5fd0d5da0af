using MathNet.Numerics;
using StyleReliability.Models.Lifetimes;

namespace StyleReliability.Models.Tests.Lifetimes;

public class LifeDistributionTests
{
    private static readonly LifeDistribution Wide = LifeDistribution.Gaussian(100, 100);

    private static readonly Dictionary<string, LifeDistribution> Laws = new()
    {
        ["exponential"] = LifeDistribution.Exponential(0.02),
        ["weibull"] = LifeDistribution.Weibull(1.7, 60),
        ["lognormal"] = LifeDistribution.Lognormal(3.5, 0.5),
        ["gamma"] = LifeDistribution.Gamma(2.5, 20),
        ["normal"] = Wide,
        ["normal with its peak below zero"] = LifeDistribution.Gaussian(-200, 100),
    };

    public static TheoryData<string> Names => [.. Laws.Keys];

    [Fact]
    public void A_normal_life_is_not_over_before_it_starts() => Assert.Equal(new(1, 0), Wide.At(0));

    // Φ(0.5) / Φ(1), and 100 + 100 φ(1) / Φ(1).
    [Fact]
    public void A_normal_life_is_truncated_at_zero()
    {
        Assert.Equal(0.821853901, Wide.At(50).Works, 1e-9);
        Assert.Equal(128.759997, Wide.Mean, 1e-6);
    }

    // The density at 0 is φ(1) / Φ(1) / 100.
    [Fact]
    public void A_tiny_chance_of_a_normal_failure_keeps_its_digits() =>
        Assert.Equal(0.28759997, Wide.At(1e-13).Fails / 1e-15, 1e-7);

    [Fact]
    public void A_normal_law_with_no_weight_above_zero_is_refused() =>
        Assert.Throws<ModelInputException>(() => LifeDistribution.Gaussian(-100, 1));

    // R's optim, on a made-up sample that is nearly exponential.
    [Fact]
    public void A_fitted_normal_law_may_have_its_peak_below_zero()
    {
        var sample = new LifeSample(
            new[] { 3, 8, 15, 21, 34, 48, 60, 85, 120, 190 }.Select(time => new Life(time, false))
        );

        var law = LifeFamily.All.Select(family => family.Fit(sample)).Single(fit => fit?.Name == "normal");

        Assert.Equal(-50.6643175, sample.LogLikelihood(law), 1e-6);
        Assert.Equal(1, law.Parameters[0].Value / -1109.325, 1e-3);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void The_mean_beyond_a_time_is_the_integral_of_the_reliability(string name) =>
        Assert.Equal(
            Integrate.GaussKronrod(time => Laws[name].At(time).Works, 40, 3000),
            Laws[name].MeanBeyond(40),
            1e-6
        );

    [Theory]
    [MemberData(nameof(Names))]
    public void Samples_have_the_mean_of_their_law(string name)
    {
        var random = new Random(1);

        var mean = Enumerable.Range(0, 40_000).Average(_ => Laws[name].Sample(random));

        Assert.Equal(1, mean / Laws[name].Mean, 0.02);
    }
}
