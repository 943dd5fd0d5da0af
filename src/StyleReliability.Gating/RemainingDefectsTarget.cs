using StyleReliability.Models.Growth;
using StyleReliability.Reliability.Forecasting;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Gating;

/// <summary>The most defects that may ever still come.</summary>
internal sealed record RemainingDefectsTarget(double MaxRemaining) : ForecastTarget(OptionName, MeasureName)
{
    public const string OptionName = "--max-remaining";
    public const string MeasureName = "Defects to come";

    public override Targets AddTo(Targets limits, ForecastResult result) => limits with { MaxRemaining = MaxRemaining };

    protected override Outcome Judge(ForecastResult result) =>
        Compare(result, MaxRemaining, result.Overall.Remaining?.Value, $"at most {Significant(MaxRemaining)}");
}
