using StyleReliability.Reliability.Forecasting;
using StyleReliability.Reliability.Logs;

namespace StyleReliability.Reports.Contracts;

internal sealed record BacklogJson(
    DateOnly AsOf,
    int Open,
    int Closed,
    IEnumerable<OpenByPriorityJson> ByPriority,
    EstimateJson? FixRate,
    EstimateJson? OpenAtHorizon,
    EstimateJson? ClearTime,
    DateOnly? ClearDate
)
{
    public static BacklogJson From(Backlog backlog, DefectLog log) =>
        new(
            backlog.AsOf,
            backlog.Open,
            backlog.Closed,
            backlog.ByPriority.Select(pair => new OpenByPriorityJson(
                pair.Key.Length > 0 ? pair.Key : null,
                pair.Value
            )),
            EstimateJson.From(backlog.FixRate),
            EstimateJson.From(backlog.OpenAtHorizon),
            EstimateJson.From(backlog.ClearTime),
            log.DayAfter(backlog.ClearTime?.Value)
        );
}

internal sealed record OpenByPriorityJson(string? Priority, int Open);
