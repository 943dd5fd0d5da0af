using StyleReliability.Models;
using StyleReliability.Models.Growth;

namespace StyleReliability.Reliability.Forecasting;

/// <summary>A request with its times in the unit of its log.</summary>
/// <param name="Sight">The longest further time that the log can support.</param>
internal sealed record Question(ForecastRequest Request, double Horizon, double Mission, Targets? Targets, double Sight)
{
    public double Confidence => Request.Confidence;

    /// <summary>No time where its middle is out of sight, and no upper end where that is.</summary>
    public Estimate? InSight(Estimate? time)
    {
        if (time is not { } range || range.Value > Sight)
            return null;
        return range.High > Sight ? range with { High = double.PositiveInfinity } : range;
    }

    public Decision InSight(Decision decision)
    {
        var wait = InSight(decision.FurtherTimeRange);
        return decision with { FurtherTime = wait?.Value, FurtherTimeRange = wait };
    }
}
