using StyleReliability.Models.Growth;

namespace StyleReliability.Cli.Reports.Defects;

/// <summary>The tables of a forecast: its groups, its backtest and its models.</summary>
internal sealed class ForecastTables(ForecastResult result)
{
    public IEnumerable<Part> Groups()
    {
        string[] Row(Outlook group) =>
            [
                group.Name,
                $"{group.Forecast.Log.Failures:N0}",
                group.Remaining is { } left ? $"{Digits(left.Value)} ({Span(left)})"
                : group.Forecast.Log.Failures < GrowthModel.FewestFailures ? "too few"
                : "not falling",
                Digits(group.Remaining is null ? Math.Round(group.AtCurrentRate.Value) : group.Next.Value),
                .. group.Decision is { } decision ? [Dashed(decision.Verdict)] : Array.Empty<string>(),
            ];
        string[] verdict = result.Question.Targets is null ? [] : ["Verdict"];
        var next = $">Next {result.Log.Duration(result.Question.Horizon)}";
        return result.Groups.Count == 0
            ? []
            :
            [
                new Heading("By group"),
                new Grid(["Group", ">Found", ">Remaining", next, .. verdict], [.. result.Groups.Select(Row)]),
            ];
    }

    public IEnumerable<Part> Backtests()
    {
        if (!result.Question.Backtest)
            return [];
        static string[] Row(string name, IReadOnlyList<BacktestCase> cases) =>
            cases.Count == 0
                ? [name, "-", "-", "-"]
                :
                [
                    name,
                    Percent(cases.Average(one => one.Error)),
                    $"{cases.Count(one => one.Holds)} of {cases.Count}",
                    $"{cases.Average(one => one.IntervalScore):0.00}",
                ];
        return
        [
            new Heading("Backtest: predicting this log's end from its first 50%, 65% and 80%"),
            new Grid(
                ["Method", ">Miss, of all defects", ">Range held", ">Interval score"],
                [
                    Row("this forecast", result.Backtest),
                    .. result.Models.Select(model => Row(model.Fit.Model.Name, model.Backtest)),
                ]
            ),
        ];
    }

    public IEnumerable<Part> Models(Audience audience)
    {
        string[] more = audience == Audience.Glance ? [] : [">Total", ">Reliability", ">Time to target", "Parameters"];
        string[] Row(ModelResult model)
        {
            var fit = model.Fit;
            var found = result.Log.Failures.Failures;
            string[] cells =
            [
                fit.Model.Name,
                Dashed(fit.Status),
                fit.RemainingFaults is { } left ? $"{left:N1}" : "-",
                model.Total is var (_, low, high)
                    ? Span(new(0, Math.Floor(Math.Round(low - found, 2)), Math.Ceiling(high - found)))
                    : "-",
                Digits(fit.Intensity),
                Digits(fit.Mttf),
                fit.Aic is { } aic ? $"{aic:0.0}" : "-",
                fit.KolmogorovDistance is { } gap ? Percent(gap) : "-",
                Digits(fit.TotalFaults),
                Digits(fit.Reliability(result.Question.Mission)),
                Digits(result.TimeToTargets(fit)),
                fit.Reason
                    ?? string.Join(
                        ", ",
                        fit.Parameters.Select(parameter => $"{parameter.Key} {Digits(parameter.Value)}")
                    ),
            ];
            return audience == Audience.Glance ? cells[..^4] : cells;
        }

        return
        [
            new Heading("Growth models, for comparison (a lower AIC and a smaller gap fit better)"),
            new Grid(
                ["Model", "Status", ">Remaining", ">Range", ">Intensity", ">MTTF", ">AIC", ">Gap", .. more],
                [.. result.Models.OrderBy(model => Math.Round(model.Fit.Aic ?? double.MaxValue, 2)).Select(Row)]
            ),
        ];
    }
}
