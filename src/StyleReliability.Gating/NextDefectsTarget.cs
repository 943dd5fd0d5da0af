using StyleReliability.Models.Growth;
using StyleReliability.Reliability.Forecasting;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Gating;

/// <summary>The most defects that may come within the horizon.</summary>
internal sealed record NextDefectsTarget(double MaxNext) : ForecastTarget(OptionName, "Defects within the horizon")
{
    public const string OptionName = "--max-next";

    public override Targets AddTo(Targets limits, ForecastResult result) =>
        limits with
        {
            MaxNext = new(MaxNext, result.Query.Horizon),
        };

    protected override Outcome Judge(ForecastResult result)
    {
        var limitText = $"at most {Significant(MaxNext)} in {result.Log.Duration(result.Query.Horizon)}";
        return Compare(result, MaxNext, result.Overall.Next.Value, limitText);
    }
}
