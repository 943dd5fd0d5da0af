using StyleReliability.Input;
using StyleReliability.Models.Growth;
using StyleReliability.Reliability.Logs;

namespace StyleReliability.Gating;

/// <summary>A least mean time to failure.</summary>
/// <param name="MinMttf">As typed, since its unit is the log's.</param>
internal sealed record MttfTarget(OptionValue MinMttf) : ForecastTarget(OptionName, "Time between failures")
{
    public const string OptionName = "--min-mttf";

    public override Targets AddTo(Targets limits, DefectLog log) =>
        limits with
        {
            MinMttf = log.ParseDuration(MinMttf),
        };

    public override Outcome Judge(Evidence evidence)
    {
        var result = evidence.Forecast!;
        var limit = result.Log.ParseDuration(MinMttf);
        return new(this, limit, result.Overall.Mttf.Value, IsMetBy(result))
        {
            LimitText = $"at least {result.Log.Duration(limit)}",
        };
    }
}
