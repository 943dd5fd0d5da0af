namespace StyleReliability.Gating;

/// <summary>Each target's outcome, in the order of the targets, and the one verdict that follows from them.</summary>
internal sealed record Judgement(Evidence Evidence, IReadOnlyList<Outcome> Outcomes, StopDecisions Stop)
{
    public bool Passed => !Missed.Any();

    public IEnumerable<Outcome> Missed => Outcomes.Where(outcome => !outcome.IsMet);

    public IEnumerable<Outcome> OutcomesOf<TTarget>()
        where TTarget : Target => Outcomes.Where(outcome => outcome.Target is TTarget);

    public Outcome? Find<TTarget>()
        where TTarget : Target => OutcomesOf<TTarget>().FirstOrDefault();
}

/// <summary>Results and targets in; outcomes and a verdict out.</summary>
internal static class Judge
{
    public static Judgement Decide(IEnumerable<Target> targets, Evidence evidence)
    {
        var outcomes = targets.Select(target => target.Judge(evidence)).ToList();
        var stop = evidence.Forecast is { } forecast ? StopDecisions.Decide(forecast, outcomes) : StopDecisions.None;
        return new(evidence, outcomes, stop);
    }
}
