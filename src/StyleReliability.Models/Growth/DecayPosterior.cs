using MathNet.Numerics.Distributions;
using StyleReliability.Models.Numerics;
using static StyleReliability.Models.Growth.BinnedLog;

namespace StyleReliability.Models.Growth;

/// <summary>
/// What a log says of a failure rate λ·e^(−b(u − 1)), where u is time as a share of the log: a mixture over a grid of
/// b, with λ integrated out. Recent failures weigh more, and the more so the worse one steady decay explains the whole
/// log.
/// </summary>
internal sealed class DecayPosterior
{
    private const int GridHalf = 20;
    private const double GridStep = 0.2;
    private const double Jeffreys = 0.5;

    private static readonly double[] Scores =
    [
        .. Enumerable.Range(-GridHalf, 2 * GridHalf + 1).Select(i => i * GridStep),
    ];

    private readonly (double Weight, double Decay, double Rate)[] parts;
    private readonly double dispersion;
    private readonly double relativeVariance;

    /// <param name="log">The evidence.</param>
    /// <param name="constants">The constants.</param>
    /// <param name="decays">Whether the rate may fall; if not, b is 0.</param>
    public DecayPosterior(FailureLog log, ForecastConstants constants, bool decays)
    {
        var bins = new BinnedLog(log);
        var counts = bins.Counts;
        dispersion = bins.Dispersion;
        Misfit = MisfitOf(bins, constants);
        var weights = bins.Weights(constants.ShortestMemory + constants.SteadyMemory / Math.Pow(Misfit, 2));
        var shape = Sum(i => weights[i] * counts[i]) / dispersion + Jeffreys;
        var age = Sum(i => weights[i] * counts[i] * (1 - Midpoints[i])) / dispersion;
        var grid = Array.ConvertAll(decays ? Scores : [0.0], score =>
        {
            var decay = decays ? constants.DecayAt(score) : 0;
            var exposure = Exposure(weights, decay) / Bins / dispersion;
            return (
                LogWeight: decay * age - shape * Math.Log(exposure) - score * score / 2,
                Decay: decay,
                Rate: shape / exposure
            );
        });
        var highest = grid.Max(part => part.LogWeight);
        var total = grid.Sum(part => Math.Exp(part.LogWeight - highest));
        parts = Array.ConvertAll(grid, part => (Math.Exp(part.LogWeight - highest) / total, part.Decay, part.Rate));
        relativeVariance = 1 / shape + constants.Drift * constants.Drift;
    }

    /// <summary>Pearson's χ² per degree of freedom for one steady decay, and at least 1.</summary>
    public double Misfit { get; }

    /// <summary>
    /// The chance of at most so many failures between two further times: a mixture of negative binomials.
    /// </summary>
    public double CountAtMost(double count, double from, double to) =>
        parts.Sum(part => part.Weight * AtMost(count, MeanOf(part.Rate, part.Decay, from, to)));

    /// <summary>The same for a further time in which the rate stays as it is now.</summary>
    public double CountAtMostIfRateHolds(double count, double time) =>
        parts.Sum(part => part.Weight * AtMost(count, part.Rate * time));

    /// <summary>The chance that the rate after a further time is at most a value: a mixture of gamma laws.</summary>
    public double RateAtMost(double rate, double after) =>
        parts.Sum(part =>
        {
            var scaled = rate / (part.Rate * Math.Exp(-part.Decay * after) * relativeVariance);
            return part.Weight * (double.IsFinite(scaled) ? Gamma.CDF(1 / relativeVariance, 1, scaled) : 1);
        });

    public double MeanCount(double from, double to) =>
        parts.Sum(part => part.Weight * MeanOf(part.Rate, part.Decay, from, to));

    public double MeanRate(double after) => parts.Sum(part => part.Weight * part.Rate * Math.Exp(-part.Decay * after));

    private double AtMost(double count, double mean) =>
        CountDistributions.NegativeBinomialAtMost(count, mean, dispersion - 1 + mean * relativeVariance);

    // Σ wᵢ·e^(b(1 − uᵢ)), by Horner's rule.
    private static double Exposure(double[] weights, double decay)
    {
        var step = Math.Exp(decay / Bins);
        var sum = 0.0;
        foreach (var weight in weights)
            sum = sum * step + weight;
        return sum * Math.Sqrt(step);
    }

    private static double MeanOf(double rate, double decay, double from, double to) =>
        decay == 0
            ? rate * (to - from)
            : rate * Math.Exp(-decay * from) * Precise.OneMinusExp(decay * (to - from)) / decay;

    private static double MisfitOf(BinnedLog bins, ForecastConstants constants)
    {
        // Σ e^(−b·uᵢ), a geometric series.
        static double Norm(double decay) => Precise.OneMinusExp(decay) / (2 * Math.Sinh(decay / Bins / 2));
        var moment = Sum(i => bins.Counts[i] * Midpoints[i]);
        var best = Scores
            .Select(constants.DecayAt)
            .MaxBy(decay => -decay * moment - bins.Total * Math.Log(Norm(decay)));
        return bins.Misfit(u => Math.Exp(-best * u));
    }
}
