using StyleReliability.Input;
using StyleReliability.Models.Growth;
using StyleReliability.Reliability.Forecasting;

namespace StyleReliability.Gating;

/// <summary>A least mean time to failure.</summary>
/// <param name="MinMttf">As typed, since its unit is the log's.</param>
internal sealed record MttfTarget(OptionValue MinMttf) : ForecastTarget(OptionName, "Time between failures")
{
    public const string OptionName = "--min-mttf";

    public override Targets AddTo(Targets limits, ForecastResult result) =>
        limits with
        {
            MinMttf = result.Log.ParseDuration(MinMttf),
        };

    protected override Outcome Judge(ForecastResult result)
    {
        var limit = result.Log.ParseDuration(MinMttf);
        return Compare(result, limit, result.Overall.Mttf.Value, $"at least {result.Log.Duration(limit)}");
    }
}
