using StyleReliability.Models;
using StyleReliability.Models.Growth;

namespace StyleReliability.Reliability.Forecasting;

/// <summary>A request with its times in the unit of its log.</summary>
/// <param name="MaxFurtherTime">The longest further time that the log can support.</param>
internal sealed record ForecastQuery(ForecastRequest Request, double Horizon, double Mission, double MaxFurtherTime)
{
    public double Confidence => Request.Confidence;

    /// <summary>No time where its middle is out of sight, and no upper end where that is.</summary>
    public Estimate? CapFurtherTime(Estimate? time)
    {
        if (time is not { } range || range.Value > MaxFurtherTime)
            return null;
        return range.High > MaxFurtherTime ? range with { High = double.PositiveInfinity } : range;
    }

    public Decision CapFurtherTime(Decision decision)
    {
        var wait = CapFurtherTime(decision.FurtherTimeRange);
        return decision with { FurtherTime = wait?.Value, FurtherTimeRange = wait };
    }
}
