using StyleReliability.Input;
using StyleReliability.Input.Files;
using StyleReliability.Reliability.Forecasting;

namespace StyleReliability.Gating;

/// <summary>The most defects that may be found and not yet fixed.</summary>
internal sealed record OpenDefectsTarget(int MaxOpen) : DefectTarget(OptionName, MeasureName)
{
    public const string OptionName = "--max-open";
    public const string MeasureName = "Open defects";

    protected override Outcome Judge(ForecastResult result)
    {
        var backlog = result.Backlog
            ?? throw new InputException(
                $"{OptionName} needs a status or a date of resolution for each defect, and none is understood here; "
                    + "export one, or name it with --column status=NAME and --value closed=TEXT",
                InputFile.NameOf(result.Query.Request.Paths[0])
            );
        return new(this, MaxOpen, backlog.Open, IsMet: backlog.Open <= MaxOpen) { LimitText = $"at most {MaxOpen:N0}" };
    }
}
