using StyleReliability.Gating;
using StyleReliability.Reliability.Forecasting;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reports.Defects;

/// <summary>The targets for defects as a clause, such as "at most 5 remain".</summary>
internal sealed class GoalWording(ForecastResult result, Judgement judgement)
{
    /// <summary>Those for what is still to come.</summary>
    public string ToCome => Join([.. Limits()]);

    /// <summary>Those, and the limit on open defects while it is missed.</summary>
    public string All =>
        judgement.Find<OpenDefectsTarget>() is { IsMet: false } open
            ? Join([.. Limits(), $"{open.LimitText} are open"])
            : ToCome;

    private IEnumerable<string> Limits()
    {
        var limits = judgement.Stop.Limits;
        if (limits?.MaxNext is var (count, horizon))
            yield return $"at most {Significant(count)} come in {result.Log.Duration(horizon)}";
        if (limits?.MaxRemaining is { } max)
            yield return $"at most {Significant(max)} remain";
        if (limits?.MinMttf is { } min)
            yield return $"the MTTF is at least {result.Log.Duration(min)}";
    }
}
