using MathNet.Numerics.Distributions;
using StyleReliability.Models.Numerics;

namespace StyleReliability.Models.Growth;

/// <summary>A prediction of a log's end from its start.</summary>
/// <param name="Share">How much of the time was shown.</param>
/// <param name="Predicted">The failures predicted for the rest.</param>
/// <param name="Actual">The failures that came.</param>
/// <param name="Total">All failures of the log.</param>
/// <param name="Confidence">What the range claimed.</param>
public sealed record BacktestCase(double Share, Estimate Predicted, int Actual, int Total, double Confidence)
{
    /// <summary>The miss, as a share of all failures.</summary>
    public double Error => Math.Abs(Predicted.Value - Actual) / Total;

    /// <summary>Whether the range held.</summary>
    public bool Holds => Predicted.Low <= Actual && Actual <= Predicted.High;

    /// <summary>
    /// The range's width plus a penalty for any miss, as a share of all failures (Gneiting and Raftery, 2007). Lower is
    /// better.
    /// </summary>
    public double IntervalScore =>
        (
            Predicted.High
            - Predicted.Low
            + 2 / (1 - Confidence) * Math.Max(0, Math.Max(Predicted.Low - Actual, Actual - Predicted.High))
        ) / Total;
}

/// <summary>
/// Shows a method the first 50%, 65% and 80% of a log's time, and compares its predictions with the rest.
/// </summary>
public static class Backtest
{
    private static readonly double[] Shares = [0.5, 0.65, 0.8];

    /// <summary>
    /// Tests the default forecast or, if one is given, a model with a Poisson range. A cut that gives no prediction is
    /// left out.
    /// </summary>
    /// <exception cref="ModelInputException">The confidence is not between 0 and 1.</exception>
    public static IReadOnlyList<BacktestCase> Run(FailureLog log, double confidence, GrowthModel? model = null) =>
        Run(log, confidence, (start, horizon) =>
            model is null
                ? new Forecast(start).Next(horizon, confidence)
                : Around(model.Fit(start).FailuresIn(horizon), confidence)
        );

    internal static IReadOnlyList<BacktestCase> Run(
        FailureLog log,
        double confidence,
        Func<FailureLog, double, Estimate?> predict
    ) =>
        [
            .. from share in Shares
            let start = log.Until(share * log.Time)
            where start is { Failures: >= GrowthModel.FewestFailures }
            let predicted = predict(start, log.Time - start.Time)
            where predicted is not null
            select new BacktestCase(share, predicted.Value, log.Failures - start.Failures, log.Failures, confidence),
        ];

    private static Estimate? Around(double? expected, double confidence)
    {
        var tail = ModelInputException.TailProbability(confidence);
        if (expected is not { } mean)
            return null;
        double Quantile(double level) =>
            mean <= 0 ? 0 : Search.FirstCount(count => Poisson.CDF(mean, count) >= level, 0);
        return new(mean, Quantile(tail), Quantile(1 - tail));
    }
}
