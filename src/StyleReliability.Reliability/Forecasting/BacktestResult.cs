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
    public static BacktestResult? Run(FailureLog log, ForecastQuery question, GrowthModel model) =>
        question.Request.Backtest ? new(Backtest.Run(log, question.Confidence, model)) : null;

    /// <summary><see langword="null"/> unless it was asked for.</summary>
    public static BacktestResult? Run(FailureLog log, ForecastQuery question, ForecastSelector method)
    {
        Estimate? Predict(FailureLog start, double horizon) =>
            method.ForFailures(start).Within(horizon, question.Confidence);
        return question.Request.Backtest ? new(Backtest.Run(log, question.Confidence, Predict)) : null;
    }
}
