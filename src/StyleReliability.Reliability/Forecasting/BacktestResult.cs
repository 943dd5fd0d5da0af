using StyleReliability.Models;
using StyleReliability.Models.Growth;

namespace StyleReliability.Reliability.Forecasting;

/// <summary>A method's predictions of a log's end from its start. With no case, it has no figures.</summary>
internal sealed record BacktestResult(IReadOnlyList<BacktestCase> Cases)
{
    public double? Error => Cases.Average(one => (double?)one.Error);

    public int Held => Cases.Count(one => one.Holds);

    public double? HeldShare => Cases.Count == 0 ? null : (double)Held / Cases.Count;

    public double? IntervalScore => Cases.Average(one => (double?)one.IntervalScore);

    /// <summary><see langword="null"/> unless it was asked for.</summary>
    public static BacktestResult? Run(FailureLog log, ForecastQuery query, GrowthModel model) =>
        query.Request.Backtest ? new(Backtest.Run(log, query.Confidence, model)) : null;

    /// <summary><see langword="null"/> unless it was asked for.</summary>
    public static BacktestResult? Run(FailureLog log, ForecastQuery query, ForecastSelector selector)
    {
        Estimate? Predict(FailureLog start, double horizon) =>
            selector.ForFailures(start).Within(horizon, query.Confidence);
        return query.Request.Backtest ? new(Backtest.Run(log, query.Confidence, Predict)) : null;
    }
}
