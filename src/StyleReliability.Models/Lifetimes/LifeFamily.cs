using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using StyleReliability.Models.Numerics;

namespace StyleReliability.Models.Lifetimes;

/// <summary>
/// A family of life laws, each given by its mean and, in a family with two parameters, a spread that is about its
/// coefficient of variation.
/// </summary>
internal sealed record LifeFamily(int ParameterCount, Func<double, double, LifeDistribution> With)
{
    private const double MaxLogMeanShift = 200;
    private const double MinLogSpread = -9;
    private const double MaxLogSpread = 3;

    public static IReadOnlyList<LifeFamily> All { get; } =
    [
        new(1, (mean, _) => LifeDistribution.Exponential(1 / mean)),
        new(2, (mean, spread) => LifeDistribution.Weibull(1 / spread, mean / SpecialFunctions.Gamma(1 + spread))),
        new(2, Gaussian),
        new(2, (mean, spread) => LifeDistribution.Lognormal(Math.Log(mean) - spread * spread / 2, spread)),
        new(2, (mean, spread) => LifeDistribution.Gamma(1 / (spread * spread), mean * spread * spread)),
        new(1, (mean, _) => LifeDistribution.Rayleigh(mean / Constants.SqrtPiOver2)),
    ];

    /// <summary>
    /// The maximum-likelihood law; <see langword="null"/> when the sample has too few different failure times, or no
    /// maximum.
    /// </summary>
    public LifeDistribution? Fit(LifeSample sample)
    {
        if (sample.Ties.Count(tie => !tie.Life.Censored) < ParameterCount)
            return null;
        static double Middle(Life life) => (life.Time + (life.LastSeenRunning ?? life.Time)) / 2;
        var mean = sample.Lives.Average(Middle);
        var spread =
            ParameterCount == 1 ? 1 : Math.Sqrt(sample.Lives.Average(life => Math.Pow(Middle(life) / mean - 1, 2)));
        (double LogMean, double LogSpread) Point(double x, double y) =>
            (Math.Log(mean) + Math.Min(1, spread) * x, Math.Log(spread) + y);

        // A family with one parameter gets a second one that is held at 0.
        var top = Newton.Maximum(
            (x, y) => At(sample, Point(x, y)) / sample.Failures - (ParameterCount == 1 ? y * y : 0)
        );
        return top is var (bestX, bestY) && Point(bestX, bestY) is var best
            ? With(Math.Exp(best.LogMean), Math.Exp(best.LogSpread))
            : null;
    }

    /// <summary>
    /// The range of the mean life: by χ² for the exponential law on exact times, and else by profile likelihood.
    /// </summary>
    public Estimate MeanRange(LifeSample sample, LifeDistribution law, double confidence)
    {
        const double accuracy = 1e-6;
        var tail = ModelInputException.TailProbability(confidence);
        if (law.Rate is not null && !sample.HasIntervals)
        {
            var cutShort = sample.Failures < sample.Lives.Length ? 1 : 0;
            double Bound(int failures, double level) => 2 * sample.TotalTime / ChiSquared.InvCDF(2 * failures, level);
            return new(law.Mean, Bound(sample.Failures + cutShort, 1 - tail), Bound(sample.Failures, tail));
        }

        var min = sample.LogLikelihood(law) - Math.Pow(ModelInputException.NormalQuantile(confidence), 2) / 2;
        double Profile(double logMean) =>
            ParameterCount == 1
                ? At(sample, (logMean, 0))
                : Search.Maximum(y => At(sample, (logMean, y)), MinLogSpread, MaxLogSpread, steps: 4).Value;
        double End(int side)
        {
            double Margin(double distance) => Math.Max(-100, Profile(Math.Log(law.Mean) + side * distance) - min);
            var outside = Enumerable
                .Range(-2, 10)
                .Select(power => Math.Pow(2, power))
                .FirstOrDefault(distance => Margin(distance) < 0);
            return law.Mean
                * Math.Exp(side * (outside == 0 ? double.PositiveInfinity : Search.Root(Margin, 0, outside, accuracy)));
        }

        return new(law.Mean, End(-1), End(1));
    }

    // A small spread is the coefficient of variation. A large one moves the peak below zero.
    private static LifeDistribution Gaussian(double meanLife, double spread)
    {
        var standardMean = 1 / spread - spread;
        var sd = meanLife / TruncatedNormal.StandardMeanLife(standardMean);
        return LifeDistribution.Gaussian(standardMean * sd, sd);
    }

    private double At(LifeSample sample, (double LogMean, double LogSpread) point) =>
        Math.Abs(point.LogMean) < MaxLogMeanShift && point.LogSpread is >= MinLogSpread and <= MaxLogSpread
            ? sample.LogLikelihood(With(Math.Exp(point.LogMean), Math.Exp(point.LogSpread)))
            : double.NegativeInfinity;
}
