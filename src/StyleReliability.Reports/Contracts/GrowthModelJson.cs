using System.Text.Json.Serialization;
using StyleReliability.Models.Growth;
using StyleReliability.Reliability.Forecasting;

namespace StyleReliability.Reports.Contracts;

/// <param name="Low">With <paramref name="High"/>, the range of the total.</param>
internal sealed record GrowthModelJson(
    string Name,
    FitStatus Status,
    string? Reason,
    double? TotalFaults,
    double? Low,
    double? High,
    double? RemainingFaults,
    double? LogLikelihood,
    double? Aic,
    double? KolmogorovDistance,
    double? Intensity,
    double? Mttf,
    double? Next,
    double MissionTime,
    double? Reliability,
    double? FurtherTime,
    IReadOnlyDictionary<string, double> Parameters,
    MusaJson? Musa,
    BacktestJson? Backtest
)
{
    public static GrowthModelJson From(ModelResult model, ForecastQuery query, Targets? limits)
    {
        var fit = model.Fit;
        return new(
            model.Name,
            fit.Status,
            fit.Reason,
            fit.TotalFaults,
            model.Total?.Low,
            model.Total?.High,
            fit.RemainingFaults,
            fit.LogLikelihood,
            fit.Aic,
            model.KolmogorovDistance,
            fit.Intensity,
            fit.Mttf,
            model.Next,
            query.Mission,
            model.Reliability,
            model.TimeTo(limits),
            fit.Parameters,
            model.Musa is { } musa ? new(musa.Failures, musa.Faults, musa.FirstMttf, musa.Mttf) : null,
            BacktestJson.From(model.Backtest)
        );
    }
}

internal sealed record MusaJson(
    [property: JsonPropertyName("M0")] double Failures,
    [property: JsonPropertyName("N0")] double Faults,
    [property: JsonPropertyName("T0")] double FirstMttf,
    double? Mttf
);
