using StyleReliability.Models.Growth;
using StyleReliability.Reliability.Forecasting;

namespace StyleReliability.Gating;

/// <summary>A target that only a defect log can answer. A stale or partial export misses it, whatever its figure.</summary>
internal abstract record DefectTarget(string Option, string Name) : Target(Option, Name)
{
    public sealed override Outcome Judge(Evidence evidence)
    {
        var result = evidence.Forecast!;
        var outcome = Judge(result);
        return result.Log.Doubt is null
            ? outcome
            : outcome with
            {
                IsMet = false,
                Probability = null,
                Doubt = result.Log.Doubt,
            };
    }

    protected abstract Outcome Judge(ForecastResult result);
}

/// <summary>A target for what is still to come, which is met only with the confidence that was asked for.</summary>
internal abstract record ForecastTarget(string Option, string Name) : DefectTarget(Option, Name)
{
    /// <summary>Adds its limit, in the unit of the log, to those that the forecast decides on.</summary>
    public abstract Targets AddTo(Targets limits, ForecastResult result);

    protected Outcome Compare(ForecastResult result, double limit, double? figure, string limitText)
    {
        var chance = result.Overall.IsLongEnough ? result.Overall.Forecast.Chance(AddTo(new(), result)) : null;
        return new(this, limit, figure, IsMet: chance >= result.Query.Confidence)
        {
            LimitText = limitText,
            Probability = chance,
        };
    }
}
