using StyleReliability.Models.Growth;
using StyleReliability.Reliability.Forecasting;
using StyleReliability.Reliability.Logs;

namespace StyleReliability.Gating;

/// <summary>A limit that the code or the release must meet.</summary>
/// <param name="Option">The option that sets it, such as "--min-score".</param>
/// <param name="Name">What it limits, such as "Line coverage".</param>
internal abstract record Target(string Option, string Name)
{
    public abstract Outcome Judge(Evidence evidence);
}

/// <summary>A target that only a defect log can answer.</summary>
internal abstract record DefectTarget(string Option, string Name) : Target(Option, Name);

/// <summary>A target for what is still to come, which is met only with the confidence that was asked for.</summary>
internal abstract record ForecastTarget(string Option, string Name) : DefectTarget(Option, Name)
{
    /// <summary>Adds its limit, in the unit of the log, to those that the forecast decides on.</summary>
    public abstract Targets AddTo(Targets limits, DefectLog log);

    protected bool IsMetBy(ForecastResult result) =>
        result.Overall.IsLongEnough
        && result.Overall.Forecast.Chance(AddTo(new(), result.Log)) >= result.Query.Confidence;
}
