using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using StyleReliability.Models.Numerics;

namespace StyleReliability.Models.Growth;

/// <summary>
/// What a log says of a failure rate λ·e^(−b(u − 1)), where u is time as a share of the log: a mixture over a grid of
/// b, with λ integrated out. Recent failures weigh more, and the more so the worse one steady decay explains the whole
/// log.
/// </summary>
internal sealed class DecayPosterior
{
    private const int Bins = 20;

    private const int GridHalf = 20;
    private const double GridStep = 0.2;
    private const double Jeffreys = 0.5;

    private static readonly double[] Midpoints = [.. Enumerable.Range(0, Bins).Select(i => (i + 0.5) / Bins)];
    private static readonly double[] Scores =
    [
        .. Enumerable.Range(-GridHalf, 2 * GridHalf + 1).Select(i => i * GridStep),
    ];

    private readonly (double Weight, double Decay, double Rate)[] parts;
    private readonly double dispersion;
    private readonly double relativeVariance;

    /// <param name="log">The evidence.</param>
    /// <param name="tuning">The constants.</param>
    /// <param name="decays">Whether the rate may fall; if not, b is 0.</param>
    public DecayPosterior(FailureLog log, Tuning tuning, bool decays)
    {
        var counts = Counts(log);
        dispersion = Dispersion(counts);
        var weights = Weights(
            counts,
            tuning.ShortestMemory + tuning.SteadyMemory / Math.Pow(Misfit(counts, tuning), 2)
        );
        var shape = Sum(i => weights[i] * counts[i]) / dispersion + Jeffreys;
        var age = Sum(i => weights[i] * counts[i] * (1 - Midpoints[i])) / dispersion;
        var grid = Array.ConvertAll(decays ? Scores : [0.0], score =>
        {
            var decay = decays ? tuning.DecayAt(score) : 0;
            var exposure = Sum(i => weights[i] * Math.Exp(decay * (1 - Midpoints[i]))) / Bins / dispersion;
            return (
                LogWeight: decay * age - shape * Math.Log(exposure) - score * score / 2,
                Decay: decay,
                Rate: shape / exposure
            );
        });
        var highest = grid.Max(part => part.LogWeight);
        var total = grid.Sum(part => Math.Exp(part.LogWeight - highest));
        parts = Array.ConvertAll(grid, part => (Math.Exp(part.LogWeight - highest) / total, part.Decay, part.Rate));
        relativeVariance = 1 / shape + tuning.Drift * tuning.Drift;
    }

    /// <summary>
    /// The chance of at most so many failures between two further times: a mixture of negative binomials.
    /// </summary>
    public double CountAtMost(double count, double from, double to) =>
        parts.Sum(part =>
        {
            var mean = MeanOf(part.Rate, part.Decay, from, to);
            var excess = dispersion - 1 + mean * relativeVariance;
            return part.Weight
                * (
                    excess > 0 && mean > 0
                        ? SpecialFunctions.BetaRegularized(mean / excess, Math.Floor(count) + 1, 1 / (1 + excess))
                        : 1
                );
        });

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

    private static double MeanOf(double rate, double decay, double from, double to) =>
        decay == 0 ? rate * (to - from) : rate * Math.Exp(-decay * from) * Precise.Decayed(decay * (to - from)) / decay;

    private static double Sum(Func<int, double> term) => Enumerable.Range(0, Bins).Sum(term);

    private static double[] Counts(FailureLog log) =>
        [
            .. Enumerable
                .Range(0, Bins)
                .Select(i =>
                    log.FailuresBy(log.Time * (i + 1) / Bins) - (i == 0 ? 0 : log.FailuresBy(log.Time * i / Bins))
                ),
        ];

    // Second differences cancel the trend and leave the noise, which is compared with a Poisson law's.
    private static double Dispersion(double[] y)
    {
        const double middleWeight = 4;
        var inner = Enumerable.Range(1, Bins - 2).ToList();
        var poisson = inner.Sum(i => y[i + 1] + middleWeight * y[i] + y[i - 1]);
        return poisson > 0 ? Math.Max(1, inner.Sum(i => Math.Pow(y[i + 1] - 2 * y[i] + y[i - 1], 2)) / poisson) : 1;
    }

    private static double[] Weights(double[] counts, double memory)
    {
        var total = Math.Max(1, counts.Sum());
        return [.. counts.Select((count, i) => Math.Exp(-(counts.Skip(i + 1).Sum() + count / 2) / total / memory))];
    }

    // Pearson's χ² per degree of freedom for the best single decay, softened where little is expected.
    private static double Misfit(double[] counts, Tuning tuning)
    {
        double Norm(double decay) => Sum(i => Math.Exp(-decay * Midpoints[i]));
        var total = counts.Sum();
        var moment = Sum(i => counts[i] * Midpoints[i]);
        var best = Scores.Select(tuning.DecayAt).MaxBy(decay => -decay * moment - total * Math.Log(Norm(decay)));
        var expected = Array.ConvertAll(Midpoints, u => total * Math.Exp(-best * u) / Norm(best));
        var freedom = Math.Max(1, expected.Sum(mean => mean / (mean + Jeffreys)) - 2);
        return Math.Max(1, Sum(i => Math.Pow(counts[i] - expected[i], 2) / (expected[i] + Jeffreys)) / freedom);
    }
}
