using StyleReliability.Metrics.Cuts;

namespace StyleReliability.Metrics.Rules;

/// <summary>Says in a finding's message where to cut. It searches less than the code fix does, and knows no types.</summary>
internal sealed class CutAdvice(SourceFile file)
{
    private const int MaxCuts = 3;

    private readonly Dictionary<Procedure, List<Cut>> candidates = [];

    /// <summary>Such as ": lines 41 to 58 would stand alone, and bring it from 31 to 12"; empty where no cut helps.</summary>
    public string For(Procedure procedure, CutMeasure measure)
    {
        var goal = new CutGoal(procedure, file, measure, ProcedureLimits.From(file.Settings));
        if (!candidates.TryGetValue(procedure, out var cuts))
            candidates[procedure] = cuts = CutFinder.Find(procedure, file, goal.Limits.Statements);

        var plan = new CutSearch(goal, width: 1, MaxCuts).Find(cuts);
        var after = goal.After(plan.Cuts);
        if (after >= goal.Before)
            return "";

        bool IsInner(Cut cut) => plan.Cuts.Any(other => other != cut && other.Contains(cut));
        var ranges = plan
            .Cuts.OrderBy(cut => cut.Span.Start)
            .ThenByDescending(cut => cut.Span.Length)
            .Select(cut => (IsInner(cut) ? "within them " : "") + LinesOf(cut))
            .ToList();
        var listed =
            ranges.Count == 1 ? ranges[0] : $"{string.Join(", ", ranges.Take(ranges.Count - 1))} and {ranges.Last()}";
        return $": lines {listed} would {(ranges.Count > 1 ? "each " : "")}stand alone, and bring it from {goal.Before} to {after}";
    }

    private string LinesOf(Cut cut) =>
        $"{file.Layout.LineOf(cut.Span.Start) + 1} to {file.Layout.LineOf(cut.Span.End) + 1}";
}
