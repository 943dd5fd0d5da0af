using StyleReliability.Gating;
using StyleReliability.Input.Files;
using StyleReliability.Input.Tables;
using StyleReliability.Models.Growth;
using StyleReliability.Reliability.Forecasting;
using StyleReliability.Reliability.Logs;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reports.Defects;

/// <summary>A forecast as JSON.</summary>
internal sealed class ForecastJson(ForecastResult result, StopDecisions stop)
{
    public Map Build(IEnumerable<string> warnings, CodeSection? code)
    {
        var json = new Map
        {
            ["confidence"] = result.Query.Confidence,
            ["kind"] = KebabCase(result.Kind),
            ["data"] = Of(result.Log),
        };
        json.With(Of(result.Overall, stop.Overall));
        json["release"] = result.Release is { } release ? ReleaseSection.ToJson(release) : null;
        json["recentReleases"] = result.RecentReleases.Select(ReleaseSection.ToJson);
        json["backlog"] = result.Backlog is { } backlog ? new BacklogSection(backlog, result).ToJson() : null;
        json["cheapest"] = result.Cheapest is { } cheapest ? Of(cheapest) : null;
        json["warnings"] = warnings;
        json["groups"] = result.Groups.Select(group =>
            new Map { ["name"] = group.Name, ["failures"] = group.Found }.With(
                Of(group, stop.ByGroup.GetValueOrDefault(group))
            )
        );
        json["code"] = code?.ToJson();
        json["backtest"] = result.Release?.Replays is { } replays
            ? ReleaseSection.ToJson(replays)
            : Of(result.Backtest);
        json["models"] = result.Models.Select(Of);
        return json;
    }

    private static Map Of(DefectLog log) =>
        new()
        {
            ["layout"] = KebabCase(log.Failures.Layout),
            ["failures"] = log.Failures.Failures,
            ["time"] = log.Failures.Time,
            ["unit"] = log.Unit,
            ["source"] = log.Diagnostics.Source,
            ["from"] = log.Calendar?.First,
            ["until"] = log.Calendar?.Last,
            ["leftOut"] = log.Diagnostics.LeftOut.Select(pair => new Map
            {
                ["reason"] = pair.Key,
                ["count"] = pair.Value,
            }),
            ["badRows"] = log.Diagnostics.BadRows.Select(Of),
            ["notUnderstood"] = log.Diagnostics.NotUnderstood.Select(Of),
            ["notes"] = log.Diagnostics.Notes,
        };

    private static Map Of(UnknownValue value) =>
        new()
        {
            ["column"] = value.Column,
            ["value"] = value.Text,
            ["count"] = value.Count,
            ["treatment"] = value.Treatment,
        };

    private static Map Of(BadRow row) =>
        new()
        {
            ["file"] = Path.GetFileName(row.File),
            ["line"] = row.Line,
            ["problem"] = row.Problem,
        };

    private static Map Of(Trend trend) =>
        new()
        {
            ["laplace"] = trend.Laplace,
            ["secondHalf"] = trend.SecondHalf,
            ["growth"] = trend.Growth,
        };

    private static Map Of(MusaTerms musa) =>
        new()
        {
            ["M0"] = musa.Failures,
            ["N0"] = musa.Faults,
            ["T0"] = musa.FirstMttf,
            ["mttf"] = musa.Mttf,
        };

    private static Map Of(BacktestCase one) =>
        new Map { ["share"] = one.Share, ["actual"] = one.Actual }.With(RangeWording.ToJson(one.Predicted));

    private static Map? Of(BacktestResult? test) =>
        test is null
            ? null
            : new()
            {
                ["error"] = test.Error,
                ["holds"] = test.HeldShare,
                ["intervalScore"] = test.IntervalScore,
                ["cases"] = test.Cases.Select(Of),
            };

    private Map Of(ForecastFigures outlook, Decision? decision)
    {
        var next = new Map { ["horizon"] = result.Query.Horizon }.With(RangeWording.ToJson(outlook.Next));
        next["atCurrentRate"] = outlook.AtCurrentRate;
        return new()
        {
            ["trend"] = Of(outlook.Trend),
            ["forecast"] = new Map
            {
                ["remaining"] = RangeWording.ToJson(outlook.Remaining),
                ["next"] = next,
                ["intensity"] = RangeWording.ToJson(outlook.Intensity),
                ["mttf"] = RangeWording.ToJson(outlook.Mttf),
            },
            ["decision"] = decision is null ? null : Of(decision),
        };
    }

    private Map Of(Decision decision) =>
        new()
        {
            ["verdict"] = KebabCase(decision.Verdict),
            ["probability"] = decision.Probability,
            ["furtherTime"] = decision.FurtherTime,
            ["furtherTimeRange"] = decision.FurtherTimeRange is var (_, low, high)
                ? new Map { ["low"] = low, ["high"] = high }
                : null,
            ["date"] = result.Log.DayAfter(decision.FurtherTime),
        };

    private Map Of(CheapestStop stop) =>
        new()
        {
            ["furtherTime"] = stop.FurtherTime,
            ["date"] = result.Log.DayAfter(stop.FurtherTime),
            ["cost"] = stop.Cost,
            ["costOfStoppingNow"] = stop.CostOfStoppingNow,
        };

    private Map Of(ModelResult model) =>
        new()
        {
            ["name"] = model.Name,
            ["status"] = KebabCase(model.Fit.Status),
            ["reason"] = model.Fit.Reason,
            ["totalFaults"] = model.Fit.TotalFaults,
            ["low"] = model.Total?.Low,
            ["high"] = model.Total?.High,
            ["remainingFaults"] = model.Fit.RemainingFaults,
            ["logLikelihood"] = model.Fit.LogLikelihood,
            ["aic"] = model.Fit.Aic,
            ["kolmogorovDistance"] = model.KolmogorovDistance,
            ["intensity"] = model.Fit.Intensity,
            ["mttf"] = model.Fit.Mttf,
            ["next"] = model.Next,
            ["missionTime"] = result.Query.Mission,
            ["reliability"] = model.Reliability,
            ["furtherTime"] = model.TimeTo(stop.Limits),
            ["parameters"] = Map.Of(model.Fit.Parameters.Select(parameter => (parameter.Key, parameter.Value))),
            ["musa"] = model.Musa is { } musa ? Of(musa) : null,
            ["backtest"] = Of(model.Backtest),
        };
}
