using StyleReliability.Cli.Logs;
using StyleReliability.Models.Growth;

namespace StyleReliability.Cli.Reports.Defects;

/// <summary>A forecast as JSON, and as a document: the answer, what it rests on, and the models last.</summary>
internal sealed class ForecastReport(ForecastResult result) : Report
{
    public override IEnumerable<string> Remarks =>
        [
            .. LogSummary.Skipped(result.Log.Reading.BadRows.Take(10)),
            .. result.Whole.Decision is null ? [] : new[] { Words.Answer },
        ];

    private ForecastWords Words => new(result);

    public override Map ToJson() =>
        new Map { ["confidence"] = result.Question.Confidence, ["data"] = LogSummary.ToJson(result.Log) }
            .With(Of(result.Whole))
            .With(
                new Map
                {
                    ["cheapest"] = result.Cheapest is not var (time, cost, now)
                        ? null
                        : new Map
                        {
                            ["furtherTime"] = time,
                            ["date"] = result.Log.DayAfter(time),
                            ["cost"] = cost,
                            ["costOfStoppingNow"] = now,
                        },
                    ["warnings"] = Words.Warnings(),
                    ["groups"] = result.Groups.Select(group =>
                        new Map { ["name"] = group.Name, ["failures"] = group.Forecast.Log.Failures }.With(Of(group))
                    ),
                    ["code"] = result.Code?.ToJson(result.Whole.Remaining),
                    ["backtest"] = Of(result.Backtest),
                    ["models"] = result.Models.Select(Of),
                }
            );

    public override Document ToDocument(Audience audience)
    {
        var words = Words;
        var tables = new ForecastTables(result);
        var tone = result.Whole.Decision?.Verdict switch
        {
            Verdict.Stop => Tone.Good,
            Verdict.Continue => Tone.Bad,
            _ => Tone.Plain,
        };
        return new(result.Code is null ? "Defect forecast" : "Release readiness")
        {
            new Lead(words.Answer, tone),
            words.Outlook,
            words.Costs,
            words.NamedModels(),
            audience == Audience.Page ? new ForecastCharts(result).All() : [],
            new Heading("What this rests on"),
            new Bullets([
                LogSummary.Line(result.Log),
                words.Trend,
                .. words.Warnings(),
                .. LogSummary.Notes(result.Log.Reading),
            ]),
            tables.Groups(),
            result.Code?.Parts(result.Whole.Remaining, audience) ?? [],
            tables.Backtests(),
            tables.Models(audience),
        };
    }

    private Map Of(Outlook outlook) =>
        new()
        {
            ["trend"] = new Map
            {
                ["laplace"] = outlook.Forecast.Trend.Laplace,
                ["secondHalf"] = outlook.Forecast.Trend.SecondHalf,
                ["growth"] = outlook.Forecast.Trend.Growth,
            },
            ["forecast"] = new Map
            {
                ["remaining"] = Map.Of(outlook.Remaining),
                ["next"] = new Map { ["horizon"] = result.Question.Horizon }
                    .With(Map.Of(outlook.Next))
                    .With(new Map { ["atCurrentRate"] = outlook.AtCurrentRate.Value }),
                ["intensity"] = Map.Of(outlook.Intensity),
                ["mttf"] = Map.Of(outlook.Mttf),
            },
            ["decision"] = outlook.Decision is not var (verdict, probability, time)
                ? null
                : new Map
                {
                    ["verdict"] = Dashed(verdict),
                    ["probability"] = probability,
                    ["furtherTime"] = time,
                    ["date"] = result.Log.DayAfter(time),
                },
        };

    private Map Of(ModelResult model) =>
        new()
        {
            ["name"] = model.Fit.Model.Name,
            ["status"] = Dashed(model.Fit.Status),
            ["reason"] = model.Fit.Reason,
            ["totalFaults"] = model.Fit.TotalFaults,
            ["low"] = model.Total?.Low,
            ["high"] = model.Total?.High,
            ["remainingFaults"] = model.Fit.RemainingFaults,
            ["logLikelihood"] = model.Fit.LogLikelihood,
            ["aic"] = model.Fit.Aic,
            ["kolmogorovDistance"] = model.Fit.KolmogorovDistance,
            ["intensity"] = model.Fit.Intensity,
            ["mttf"] = model.Fit.Mttf,
            ["next"] = model.Fit.FailuresIn(result.Question.Horizon),
            ["missionTime"] = result.Question.Mission,
            ["reliability"] = model.Fit.Reliability(result.Question.Mission),
            ["furtherTime"] = result.TimeToTargets(model.Fit),
            ["parameters"] = Map.Of(model.Fit.Parameters.Select(parameter => (parameter.Key, parameter.Value))),
            ["musa"] = result.MusaTerms(model.Fit) is var (failures, faults, first, mttf)
                ? new Map
                {
                    ["M0"] = failures,
                    ["N0"] = faults,
                    ["T0"] = first,
                    ["mttf"] = mttf,
                }
                : null,
            ["backtest"] = Of(model.Backtest),
        };

    private Map? Of(IReadOnlyList<BacktestCase> cases) =>
        !result.Question.Backtest
            ? null
            : new()
            {
                ["error"] = cases.Average(one => (double?)one.Error),
                ["holds"] = cases.Average(one => (double?)(one.Holds ? 1 : 0)),
                ["intervalScore"] = cases.Average(one => (double?)one.IntervalScore),
                ["cases"] = cases.Select(one =>
                    new Map { ["share"] = one.Share, ["actual"] = one.Actual }.With(Map.Of(one.Predicted))
                ),
            };
}
