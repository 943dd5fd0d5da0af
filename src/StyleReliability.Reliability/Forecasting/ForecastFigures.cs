using StyleReliability.Models;
using StyleReliability.Models.Growth;

namespace StyleReliability.Reliability.Forecasting;

/// <summary>The forecast's answers for the whole log, or for one group of it.</summary>
internal sealed class ForecastFigures
{
    public ForecastFigures(string name, FailureLog log, LogKind kind, IForecast forecast, ForecastQuery query)
    {
        IsLongEnough = log.Failures >= GrowthModel.FewestFailures || kind == LogKind.Release;
        Name = name;
        Found = log.Failures;
        Forecast = forecast;
        Trend = Trend.Of(log);
        Remaining = IsLongEnough ? forecast.Remaining(query.Confidence) : null;
        Next = forecast.Within(query.Horizon, query.Confidence);
        Intensity = forecast.Intensity(query.Confidence);
        AtCurrentRate = Intensity.Value * query.Horizon;
    }

    public string Name { get; }

    public IForecast Forecast { get; }

    public Trend Trend { get; }

    public int Found { get; }

    /// <summary>A release gets a count however few reports it has.</summary>
    public bool IsLongEnough { get; }

    public Estimate? Remaining { get; }

    public Estimate Next { get; }

    /// <summary>The count within the horizon if the rate stayed as it is.</summary>
    public double AtCurrentRate { get; }

    public Estimate Intensity { get; }

    public Estimate Mttf => new(1 / Intensity.Value, 1 / Intensity.High, 1 / Intensity.Low);
}
