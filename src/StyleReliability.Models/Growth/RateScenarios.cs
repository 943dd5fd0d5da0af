using MathNet.Numerics.Distributions;
using StyleReliability.Models.Numerics;
using static StyleReliability.Models.Growth.BinnedLog;

namespace StyleReliability.Models.Growth;

/// <summary>
/// The ways in which a log may go on: rates λ·uᵏ·e^(−bu), weighted by how well they explain it. With k above 0 they
/// include testing that started slowly, whose end comes sooner than one decay through the whole log suggests.
/// </summary>
internal sealed class RateScenarios
{
    private const int GridHalf = 15;
    private const double GridStep = 0.2;
    private const double PriorSigma = 0.9;
    private const double Drift = 0.2;
    private const double SteadyMemory = 3;

    // For k = 0, 1 and 2.
    private static readonly double[] RisePriors = [0.6, 0.3, 0.1];

    private readonly List<(RateCurve Curve, double Scale, double Weight)> curves;
    private readonly double dispersion;
    private readonly double relativeVariance;

    public RateScenarios(FailureLog log, ForecastConstants constants)
    {
        var bins = new BinnedLog(log);
        dispersion = bins.Dispersion;
        var grid = Grid(constants).ToList();
        var misfit = grid.Min(curve => bins.Misfit(curve.At));
        var weights = bins.Weights(constants.ShortestMemory + SteadyMemory / (misfit * misfit));
        var shape = Sum(i => weights[i] * bins.Counts[i]) / dispersion + 0.5;
        relativeVariance = 1 / shape + Drift * Drift;

        // With λ integrated out, the weighted Poisson likelihood is Π rateᵢ^(wᵢyᵢ) / exposure^shape.
        var scored = grid.ConvertAll(curve =>
        {
            var exposure = Sum(i => weights[i] * curve.At(Midpoints[i])) / Bins / dispersion;
            var fit = Sum(i => weights[i] * bins.Counts[i] * curve.LogAt(Midpoints[i])) / dispersion;
            return (Curve: curve, Scale: shape / exposure, Score: curve.LogPrior + fit - shape * Math.Log(exposure));
        });
        var best = scored.Max(one => one.Score);
        var total = scored.Sum(one => Math.Exp(one.Score - best));
        curves =
        [
            .. scored
                .OrderBy(one => one.Curve.Decay - one.Curve.Rise)
                .Select(one => (one.Curve, one.Scale, Math.Exp(one.Score - best) / total)),
        ];
    }

    /// <summary>One future, as a source of the counts between two further times, in shares of the log.</summary>
    /// <param name="rank">Which curve to take, from the one that falls slowest at 0 to the fastest at 1.</param>
    /// <param name="random">For the level of the rate, and for the counts.</param>
    public Func<double, double, int> Draw(double rank, Random random)
    {
        var chosen = 0;
        for (var below = curves[0].Weight; below < rank && chosen < curves.Count - 1; below += curves[chosen].Weight)
            chosen++;

        var (curve, scale, _) = curves[chosen];
        var level = scale * Gamma.Sample(random, 1 / relativeVariance, 1 / relativeVariance);
        return (from, to) =>
            CountDistributions.Draw(random, level * curve.At(1 + (from + to) / 2) * (to - from), dispersion);
    }

    private static IEnumerable<RateCurve> Grid(ForecastConstants constants) =>
        from rise in Enumerable.Range(0, RisePriors.Length)
        from step in Enumerable.Range(-GridHalf, 2 * GridHalf + 1)
        let score = step * GridStep
        let decay = rise + constants.PriorMedian * Math.Exp(PriorSigma * score)
        select new RateCurve(rise, decay, Math.Log(RisePriors[rise]) - score * score / 2);

    /// <summary>A rate that is 1 at the end of the log, where u is 1.</summary>
    private sealed record RateCurve(int Rise, double Decay, double LogPrior)
    {
        public double LogAt(double u) => Rise * Math.Log(u) - Decay * (u - 1);

        public double At(double u) => Math.Exp(LogAt(u));
    }
}
