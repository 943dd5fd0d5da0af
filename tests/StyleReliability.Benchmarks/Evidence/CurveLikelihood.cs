using StyleReliability.Models.Numerics;
using StyleReliability.Models.Trackers;

namespace StyleReliability.Benchmarks.Evidence;

/// <summary>A log-likelihood, less a constant, with its slope in each parameter of a curve.</summary>
internal readonly record struct CurveLikelihood(
    double Value,
    double ByLogRate,
    double ByLogTotal,
    double ByLogRateSigma,
    double ByLogTotalSigma
)
{
    private const int NewtonSteps = 6;

    /// <summary>
    /// That of the count within a horizon, which may be infinite. The logarithm of its mean is taken to be linear in
    /// the curve's score.
    /// </summary>
    public static CurveLikelihood Calculate(ReleaseCurve curve, double horizon, int count)
    {
        // With u = horizon / scale, the mean is total·u(2 + u) / (1 + u)². Its elasticity in the rate is e, and in the
        // total 1 − e.
        var u = Math.Min(horizon / curve.Median.Scale, 1e12);
        var logMean = curve.LogTotal + Math.Log(u * (2 + u) / ((1 + u) * (1 + u)));
        var e = 2 / ((1 + u) * (2 + u));
        var eByLogRate = -e * (u / (1 + u) + u / (2 + u));
        var sigma = e * curve.RateSigma + (1 - e) * curve.TotalSigma;

        var (value, byLogMean, bySigma) = Contaminated(count, logMean, sigma);
        var throughSigma = bySigma * (curve.RateSigma - curve.TotalSigma) * eByLogRate;
        return new(
            value,
            byLogMean * e + throughSigma,
            byLogMean * (1 - e) - throughSigma,
            bySigma * e * curve.RateSigma,
            bySigma * (1 - e) * curve.TotalSigma
        );
    }

    private static (double Value, double ByLogMean, double BySigma) Contaminated(
        int count,
        double logMean,
        double sigma
    )
    {
        var (narrow, wide) = (ContaminatedNormal.Components[0], ContaminatedNormal.Components[1]);
        var first = PoissonLogNormal(count, logMean, sigma * narrow.Sigma);
        var second = PoissonLogNormal(count, logMean, sigma * wide.Sigma);
        var highest = Math.Max(first.Value, second.Value);
        var ofFirst = narrow.Weight * Math.Exp(first.Value - highest);
        var ofSecond = wide.Weight * Math.Exp(second.Value - highest);
        var sum = ofFirst + ofSecond;
        return (
            highest + Math.Log(sum),
            (ofFirst * first.ByLogMean + ofSecond * second.ByLogMean) / sum,
            (ofFirst * first.BySigma * narrow.Sigma + ofSecond * second.BySigma * wide.Sigma) / sum
        );
    }

    // Laplace's approximation, around the likeliest logarithm x of the Poisson mean.
    private static (double Value, double ByLogMean, double BySigma) PoissonLogNormal(int n, double m, double sigma)
    {
        var v = sigma * sigma;
        var x = (m / v + (n + 0.5) * Math.Log(n + 0.5)) / (1 / v + n + 0.5);
        for (var step = 0; step < NewtonSteps; step++)
            x += (n - Math.Exp(x) - (x - m) / v) / (Math.Exp(x) + 1 / v);

        var mean = Math.Exp(x);
        var d = x - m;
        var k = 1 + v * mean;
        return (
            n * x - mean - d * d / (2 * v) - Math.Log(k) / 2,
            d / v - v * mean / (2 * k * k),
            sigma * (d * d / (v * v) - mean * (1 + d / k) / k)
        );
    }
}
