using StyleReliability.Gating;
using StyleReliability.Models.Growth;
using StyleReliability.Reliability.Forecasting;
using StyleReliability.Reliability.Logs;

namespace StyleReliability.Reports.Contracts;

/// <summary>What <c>forecast</c> writes for a log. A model file takes its rate from this.</summary>
internal sealed record ForecastJson(
    double Confidence,
    LogKind Kind,
    LogJson Data,
    TrendTestJson Trend,
    FiguresJson Forecast,
    IEnumerable<PeriodAheadJson> Outlook,
    DecisionJson? Decision,
    ReleaseJson? Release,
    IEnumerable<RecentReleaseJson> RecentReleases,
    BacklogJson? Backlog,
    CheapestJson? Cheapest,
    IEnumerable<string> Warnings,
    IEnumerable<GroupJson> Groups,
    CodeJson? Code,
    BacktestJson? Backtest,
    IEnumerable<GrowthModelJson> Models,
    CoverageJson? Coverage,
    IEnumerable<TargetJson> Targets
) : ReportJson
{
    public static ForecastJson From(
        ForecastResult result,
        Judgement judgement,
        IEnumerable<string> warnings,
        IEnumerable<TargetJson> targets
    )
    {
        var stop = judgement.Stop;
        var (scan, _) = judgement.Evidence;
        return new(
            result.Query.Confidence,
            result.Kind,
            LogJson.Create(result.Log),
            TrendTestJson.From(result.Overall.Trend),
            FiguresJson.From(result.Overall, result.Query),
            result.Outlook.Select(PeriodAheadJson.From),
            DecisionJson.From(stop.Overall, result.Log),
            result.Release is { } release ? ReleaseJson.From(release) : null,
            result.RecentReleases.Select(RecentReleaseJson.Create),
            result.Backlog is { } backlog ? BacklogJson.From(backlog, result.Log) : null,
            result.Cheapest is { } cheapest ? CheapestJson.From(cheapest, result.Log) : null,
            warnings,
            result.Groups.Select(group => GroupJson.From(group, stop.ByGroup.GetValueOrDefault(group), result)),
            scan is null ? null : CodeJson.From(scan, result.Query.Request.Code!, result.Density),
            result.Release?.Replays is { } replays ? BacktestJson.From(replays) : BacktestJson.From(result.Backtest),
            result.Models.Select(model => GrowthModelJson.From(model, result.Query, stop.Limits)),
            judgement.Evidence.Coverage is { } coverage ? CoverageJson.From(coverage) : null,
            targets
        );
    }
}

internal sealed record TrendTestJson(double Laplace, double SecondHalf, bool Growth)
{
    public static TrendTestJson From(Trend trend) => new(trend.Laplace, trend.SecondHalf, trend.Growth);
}

internal sealed record FiguresJson(EstimateJson? Remaining, NextJson Next, EstimateJson Intensity, EstimateJson Mttf)
{
    public static FiguresJson From(ForecastFigures figures, ForecastQuery query) =>
        new(
            EstimateJson.From(figures.Remaining),
            new(query.Horizon, figures.Next.Value, figures.Next.Low, figures.Next.High, figures.AtCurrentRate),
            EstimateJson.From(figures.Intensity),
            EstimateJson.From(figures.Mttf)
        );
}

internal sealed record NextJson(double Horizon, double Estimate, double Low, double High, double AtCurrentRate);

/// <param name="Days">On the calendar, whatever the unit of the log.</param>
internal sealed record PeriodAheadJson(int Days, double Estimate, double Low, double High)
{
    public static PeriodAheadJson From(PeriodAhead period) =>
        new(period.Days, period.Reports.Value, period.Reports.Low, period.Reports.High);
}

internal sealed record DecisionJson(
    Verdict Verdict,
    double? Probability,
    double? FurtherTime,
    RangeJson? FurtherTimeRange,
    DateOnly? Date
)
{
    public static DecisionJson? From(Decision? decision, DefectLog log)
    {
        if (decision is null)
            return null;
        var range = decision.FurtherTimeRange is var (_, low, high) ? new RangeJson(low, high) : null;
        return new(
            decision.Verdict,
            decision.Probability,
            decision.FurtherTime,
            range,
            log.DayAfter(decision.FurtherTime)
        );
    }
}

internal sealed record RangeJson(double Low, double High);

internal sealed record CheapestJson(double FurtherTime, DateOnly? Date, double Cost, double CostOfStoppingNow)
{
    public static CheapestJson From(CheapestStop stop, DefectLog log) =>
        new(stop.FurtherTime, log.DayAfter(stop.FurtherTime), stop.Cost, stop.CostOfStoppingNow);
}

internal sealed record GroupJson(
    string Name,
    int Failures,
    TrendTestJson Trend,
    FiguresJson Forecast,
    DecisionJson? Decision
)
{
    public static GroupJson From(ForecastFigures group, Decision? decision, ForecastResult result) =>
        new(
            group.Name,
            group.Found,
            TrendTestJson.From(group.Trend),
            FiguresJson.From(group, result.Query),
            DecisionJson.From(decision, result.Log)
        );
}
