using StyleReliability.Models.Growth;
using StyleReliability.Reliability.Logs;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Gating;

/// <summary>The most defects that may ever still come.</summary>
internal sealed record RemainingDefectsTarget(double MaxRemaining) : ForecastTarget(OptionName, MeasureName)
{
    public const string OptionName = "--max-remaining";
    public const string MeasureName = "Defects to come";

    public override Targets AddTo(Targets limits, DefectLog log) => limits with { MaxRemaining = MaxRemaining };

    public override Outcome Judge(Evidence evidence)
    {
        var result = evidence.Forecast!;
        return new(this, MaxRemaining, result.Overall.Remaining?.Value, IsMetBy(result))
        {
            LimitText = $"at most {Significant(MaxRemaining)}",
        };
    }
}
