using StyleReliability.Models.Lifetimes;

namespace StyleReliability.Models.Tests.Lifetimes;

public class LifeFitTests
{
    // Made up.
    private static readonly double[] Times =
    [
        152,
        311,
        388,
        455,
        512,
        598,
        640,
        721,
        803,
        866,
        934,
        1041,
        1180,
        1327,
        1610,
    ];

    // The expected values maximise the sum of scipy.stats' logpdf and logsf with scipy.optimize. Those of the
    // truncated normal law are from R's optim, on dnorm and pnorm.
    [Theory]
    [InlineData(false, "exponential", -114.680265, 0.001300052)]
    [InlineData(false, "weibull", -109.913579, 2.102314, 869.7057)]
    [InlineData(false, "normal", -110.193109, 727.793955, 426.264972)]
    [InlineData(false, "lognormal", -110.869457, 6.493772, 0.5936805)]
    [InlineData(false, "gamma", -110.108361, 3.456396, 222.5439)]
    [InlineData(false, "rayleigh", -109.943085, 608.901)]
    [InlineData(true, "exponential", -80.508161, 0.0008667013)]
    [InlineData(true, "weibull", -78.775150, 1.727929, 1059.09)]
    [InlineData(true, "normal", -79.2631596, 793.050069, 633.709756)]
    [InlineData(true, "lognormal", -78.551345, 6.693674, 0.7584937)]
    [InlineData(true, "gamma", -78.579057, 2.457263, 392.3575)]
    [InlineData(true, "rayleigh", -78.945426, 745.7484)]
    public void Fits_agree_with_other_tools(
        bool censored,
        string name,
        double logLikelihood,
        params double[] parameters
    )
    {
        var sample = new LifeSample(
            Times.Select((time, i) => new Life(time, censored && i is 2 or 7 or 11 or 13 or 14))
        );
        var law = LifeFamily.All.Select(family => family.Fit(sample)).Single(fit => fit.Name == name);
        Assert.Equal(logLikelihood, sample.LogLikelihood(law), 1e-5);
        Assert.All(parameters.Zip(law.Parameters), pair => Assert.Equal(1, pair.Second.Value / pair.First, 1e-5));
    }

    [Fact]
    public void The_Kaplan_Meier_curve_matches_a_hand_calculation()
    {
        var points = new LifeSample([new(1, false), new(2, true), new(3, false), new(4, true)]).Empirical();
        Assert.Equal([new(1, 4, 1, 0.75, 0.25), new(3, 2, 1, 0.375, 0.2)], points);
    }

    [Fact]
    public void The_tests_reject_a_wrong_law_and_keep_the_right_one()
    {
        var random = new Random(2);
        var lives = Enumerable
            .Range(0, 150)
            .Select(_ => LifeDistribution.Weibull(3, 100).Sample(random))
            .Select(time => new Life(Math.Min(time, 120), time > 120));
        var fits = LifeFit.All(new(lives), 0.9).ToDictionary(fit => fit.Law.Name);
        Assert.True(fits["exponential"] is { Kolmogorov.P: < 0.01, Pearson.P: < 0.01 });
        Assert.True(fits["weibull"] is { Kolmogorov.P: > 0.05, Pearson.P: > 0.05 });
        Assert.InRange(89.298, fits["weibull"].Mttf.Low, fits["weibull"].Mttf.High);
    }
}
