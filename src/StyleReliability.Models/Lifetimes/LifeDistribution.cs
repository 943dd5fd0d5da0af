using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using StyleReliability.Models.Numerics;
using static StyleReliability.Models.ModelInputException;

namespace StyleReliability.Models.Lifetimes;

/// <summary>
/// The chances of working and of having failed, each computed directly so that a tiny one keeps its digits.
/// </summary>
internal readonly record struct Survival(double Works, double Fails)
{
    public static Survival AfterHazard(double hazard) => new(Math.Exp(-hazard), Precise.OneMinusExp(hazard));

    /// <summary>−ln of the chance of working.</summary>
    public double Hazard => Fails < Works ? -Precise.Log1P(-Fails) : -Math.Log(Works);
}

/// <summary>The distribution of a time to failure.</summary>
internal sealed record LifeDistribution(string Name, IReadOnlyList<(string Name, double Value)> Parameters, double Mean)
{
    public required Func<double, Survival> At { get; init; }

    public required Func<double, double> LogDensity { get; init; }

    /// <summary>The integral of the reliability from a time on. From 0, it is the mean.</summary>
    public required Func<double, double> MeanBeyond { get; init; }

    public required Func<Random, double> Sample { get; init; }

    /// <summary>The constant failure rate, which only the exponential law has.</summary>
    public double? Rate { get; private init; }

    public static LifeDistribution Exponential(double rate) =>
        new("exponential", [("rate", NotNegative(rate, "the rate"))], 1 / rate)
        {
            Rate = rate,
            At = t => Survival.AfterHazard(rate == 0 ? 0 : rate * t),
            LogDensity = t => Math.Log(rate) - rate * t,
            MeanBeyond = t => Math.Exp(-rate * t) / rate,
            Sample = random => Wait(random) / rate,
        };

    public static LifeDistribution Weibull(double shape, double scale) =>
        new(
            "weibull",
            [("shape", Positive(shape, "the shape")), ("scale", Positive(scale, "the scale"))],
            scale * SpecialFunctions.Gamma(1 + 1 / shape)
        )
        {
            At = t => Survival.AfterHazard(Math.Pow(t / scale, shape)),
            LogDensity = t =>
                Math.Log(shape / scale)
                + (shape == 1 ? 0 : (shape - 1) * Math.Log(t / scale))
                - Math.Pow(t / scale, shape),
            MeanBeyond = t =>
                scale * SpecialFunctions.Gamma(1 + 1 / shape) * UpperGamma(1 / shape, Math.Pow(t / scale, shape)),
            Sample = random => scale * Math.Pow(Wait(random), 1 / shape),
        };

    public static LifeDistribution Rayleigh(double sigma) =>
        Weibull(2, Positive(sigma, "sigma") * Constants.Sqrt2) with
        {
            Name = "rayleigh",
            Parameters = [("sigma", sigma)],
        };

    /// <summary>Truncated at zero. The mean and the sd are those before that.</summary>
    public static LifeDistribution Gaussian(double mean, double sd)
    {
        Require(
            mean / Positive(sd, "sd") >= TruncatedNormal.MinStandardMean,
            $"the mean is {mean}, which leaves next to no weight above 0; give a higher one"
        );
        var law = new TruncatedNormal(mean, sd);
        return new("normal", [("mean", mean), ("sd", sd)], law.MeanLife)
        {
            At = law.At,
            LogDensity = law.LogDensity,
            MeanBeyond = law.MeanBeyond,
            Sample = law.Sample,
        };
    }

    public static LifeDistribution Lognormal(double mu, double sigma) =>
        new("lognormal", [("mu", mu), ("sigma", Positive(sigma, "sigma"))], Math.Exp(mu + sigma * sigma / 2))
        {
            At = t => Standard((Math.Log(t) - mu) / sigma),
            LogDensity = t => t == 0 ? double.NegativeInfinity : LogNormal.PDFLn(mu, sigma, t),
            MeanBeyond = t =>
                Math.Exp(mu + sigma * sigma / 2) * Standard((Math.Log(t) - mu) / sigma - sigma).Works
                - t * Standard((Math.Log(t) - mu) / sigma).Works,
            Sample = random => LogNormal.Sample(random, mu, sigma),
        };

    public static LifeDistribution Gamma(double shape, double scale)
    {
        var logNorm = SpecialFunctions.GammaLn(Positive(shape, "the shape")) + Math.Log(Positive(scale, "the scale"));
        return new("gamma", [("shape", shape), ("scale", scale)], shape * scale)
        {
            At = t =>
                double.IsInfinity(t / scale)
                    ? new(0, 1)
                    : new(
                        SpecialFunctions.GammaUpperRegularized(shape, t / scale),
                        SpecialFunctions.GammaLowerRegularized(shape, t / scale)
                    ),
            LogDensity = t => (shape == 1 ? 0 : (shape - 1) * Math.Log(t / scale)) - t / scale - logNorm,
            MeanBeyond = t => shape * scale * UpperGamma(shape + 1, t / scale) - t * UpperGamma(shape, t / scale),
            Sample = random => scale * MathNet.Numerics.Distributions.Gamma.Sample(random, shape, 1),
        };
    }

    /// <summary>An exponential time with mean 1.</summary>
    public static double Wait(Random random) => -Math.Log(1 - random.NextDouble());

    private static double UpperGamma(double shape, double x) =>
        double.IsInfinity(x) ? 0 : SpecialFunctions.GammaUpperRegularized(shape, x);

    private static Survival Standard(double z) =>
        new(SpecialFunctions.Erfc(z / Constants.Sqrt2) / 2, SpecialFunctions.Erfc(-z / Constants.Sqrt2) / 2);
}
