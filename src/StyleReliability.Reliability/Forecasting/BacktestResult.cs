using StyleReliability.Models.Growth;

namespace StyleReliability.Reliability.Forecasting;

/// <summary>A method's predictions of a log's end from its start. With no case, it has no figures.</summary>
internal sealed record BacktestResult(IReadOnlyList<BacktestCase> Cases)
{
    public double? Error => Cases.Average(one => (double?)one.Error);

    public int Held => Cases.Count(one => one.Holds);

    public double? HeldShare => Cases.Count == 0 ? null : (double)Held / Cases.Count;

    public double? IntervalScore => Cases.Average(one => (double?)one.IntervalScore);

    /// <summary>Of a model, or of the default forecast; <see langword="null"/> unless it was asked for.</summary>
    public static BacktestResult? Of(FailureLog log, Question question, GrowthModel? model = null) =>
        question.Request.Backtest ? new(Backtest.Run(log, question.Confidence, model)) : null;
}
