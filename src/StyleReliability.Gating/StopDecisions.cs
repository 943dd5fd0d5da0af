using StyleReliability.Models;
using StyleReliability.Models.Growth;
using StyleReliability.Reliability.Forecasting;

namespace StyleReliability.Gating;

/// <summary>The verdict as a decision on testing, with its chance and the wait. Each is absent without a target.</summary>
/// <param name="ToCome">On the targets for what is still to come.</param>
/// <param name="Defects">On those and the open defects.</param>
/// <param name="Overall">On all targets.</param>
internal sealed record StopDecisions(Decision? ToCome, Decision? Defects, Decision? Overall)
{
    public static StopDecisions None { get; } = new(null, null, null);

    /// <summary>The limits for what is still to come, in the unit of the log.</summary>
    public Targets? Limits { get; private init; }

    /// <summary>For each group of <c>--by</c>, on those limits.</summary>
    public IReadOnlyDictionary<ForecastFigures, Decision> ByGroup { get; private init; } =
        new Dictionary<ForecastFigures, Decision>();

    public static StopDecisions Decide(ForecastResult result, IReadOnlyList<Outcome> outcomes)
    {
        var targets = outcomes.Select(outcome => outcome.Target).OfType<ForecastTarget>().ToList();
        var limits =
            targets.Count == 0 ? null : targets.Aggregate(new Targets(), (all, target) => target.AddTo(all, result));
        var toCome = limits is null ? null : Decide(result.Overall, limits, result);
        var open = outcomes.FirstOrDefault(outcome => outcome.Target is OpenDefectsTarget);
        var defects = open is null ? toCome : WithBacklog(toCome, open, result.Backlog!);

        // No log tells how long the targets for the code will take.
        var missesCode = outcomes.Any(outcome => outcome is { IsMet: false, Target: not DefectTarget });
        var overall = missesCode ? new(Verdict.Continue, defects?.Probability, FurtherTime: null) : defects;
        return new(toCome, defects, overall)
        {
            Limits = limits,
            ByGroup = limits is null
                ? None.ByGroup
                : result.Groups.ToDictionary(group => group, group => Decide(group, limits, result)),
        };
    }

    private static Decision Decide(ForecastFigures figures, Targets limits, ForecastResult result) =>
        figures.IsLongEnough && result.Log.Doubt is null
            ? result.Query.CapFurtherTime(figures.Forecast.Decide(limits, result.Query.Confidence))
            : Decision.NoEvidence;

    // The wait is the longer of the two.
    private static Decision WithBacklog(Decision? toCome, Outcome open, Backlog backlog)
    {
        if (open.Doubt is not null)
            return Decision.NoEvidence;
        if (open.IsMet)
            return toCome ?? Decision.Stop(probability: 1);
        var forArrivals = toCome is null ? new(0, 0, 0) : toCome.FurtherTimeRange;
        if (backlog.TimeTo((int)open.Limit) is not { } fixing || forArrivals is not { } arriving)
            return Decision.Continue(probability: 0, wait: null);

        var wait = new Estimate(
            Math.Max(fixing.Value, arriving.Value),
            Math.Max(fixing.Low, arriving.Low),
            Math.Max(fixing.High, arriving.High)
        );
        return Decision.Continue(probability: 0, wait);
    }
}
