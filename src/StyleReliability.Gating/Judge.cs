using StyleReliability.Input;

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
    /// <exception cref="InputException">A target is on code that was not measured.</exception>
    public static Judgement Decide(IEnumerable<Target> targets, Evidence evidence)
    {
        var outcomes = targets.Select(target => JudgeOrWaive(target, evidence)).ToList();
        if (FindRefusal(outcomes, evidence) is { } refusal)
            throw new InputException(refusal);

        var stop = evidence.Forecast is { } forecast ? StopDecisions.Decide(forecast, outcomes) : StopDecisions.None;
        return new(evidence, outcomes, stop);
    }

    private static Outcome JudgeOrWaive(Target target, Evidence evidence)
    {
        var outcome = target.Judge(evidence);
        if (outcome.IsMet || target is not (CyclesTarget or DuplicationTarget or CoverageTarget))
            return outcome;

        var isWaived = evidence.EarlierScan?.Value is { } earlier && target.Judge(new(earlier)).IsMet;
        return isWaived ? outcome with { IsMet = true, IsWaived = true, Refusal = null } : outcome;
    }

    private static string? FindRefusal(List<Outcome> outcomes, Evidence evidence)
    {
        var gatesCode = outcomes.Exists(outcome => outcome.Target is not DefectTarget);
        if (
            gatesCode
            && evidence.Scan is { } scan
            && IncompleteGate.FindRefusal(scan, evidence.EarlierScan) is { } refusal
        )
            return refusal;
        return outcomes.Find(outcome => outcome.Refusal is not null)?.Refusal;
    }
}
