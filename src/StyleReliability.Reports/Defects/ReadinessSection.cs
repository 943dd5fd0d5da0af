using StyleReliability.Gating;
using StyleReliability.Metrics.Rating;
using StyleReliability.Metrics.Results;
using StyleReliability.Models.Growth;
using StyleReliability.Reports.Code;
using StyleReliability.Reports.Contracts;
using StyleReliability.Scanning.Analyses.Coverage.Reading;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reports.Defects;

/// <summary>A line of the sheet: a measure, its figure in words, and its target's outcome where it has one.</summary>
internal sealed record ReadinessRow(string Name, string Figure, Outcome? Outcome = null);

/// <summary>The sheet for a release meeting: each target with its figure, and what to do next.</summary>
internal sealed class ReadinessSection(Judgement judgement)
{
    private const int MaxNamed = 5;

    private readonly Evidence evidence = judgement.Evidence;

    private IEnumerable<ReadinessRow> Rows => DefectRows().Concat(CodeRows());

    /// <summary>The targets for the code that are missed, with their figures.</summary>
    public string? Misses
    {
        get
        {
            var missed = CodeRows()
                .Where(row => row.Outcome is { IsMet: false })
                .Select(row =>
                    $"{row.Name.ToLowerInvariant()} ({row.Figure}, where the target is {row.Outcome!.LimitText})"
                )
                .ToList();
            return missed.Count > 0 ? $"Missed: {Join(missed)}." : null;
        }
    }

    /// <summary>How much of the code the tests reach, and so the log can speak of.</summary>
    public string? Reach => evidence.Coverage is { } coverage ? new CoverageSection(coverage).Reach : null;

    public IEnumerable<TargetJson> TargetsJson() =>
        from row in Rows
        where row.Outcome is not null
        select TargetJson.From(row.Outcome!, row.Figure);

    public IEnumerable<DocumentPart> Parts()
    {
        if (
            evidence.Coverage is null
            && !judgement.Outcomes.Any(outcome => outcome.Target is ScoreTarget or RatingTarget)
        )
            yield break;
        yield return new Heading("Targets");
        yield return new TablePart(["Measure", "Figure", "Target", "Status"], [.. Rows.Select(Cells)]);

        // With the code, its own section has these notes.
        yield return new Bullets(evidence.Scan is null ? [.. evidence.Coverage!.Notes] : []);
        var steps = Steps().ToList();
        if (steps.Count == 0)
            yield break;
        yield return new Heading("What to do next");
        yield return new Bullets(steps);
    }

    private static string[] Cells(ReadinessRow row) =>
        row.Outcome is { } outcome
            ? [row.Name, row.Figure, outcome.LimitText, outcome.IsMet ? "Met" : "Missed"]
            : [row.Name, row.Figure, "none set", "-"];

    private static ReadinessRow CoverageRow(string name, Ratio covered, Outcome? outcome) =>
        new(name, outcome?.Doubt ?? $"{covered}", outcome);

    private IEnumerable<ReadinessRow> DefectRows()
    {
        if (evidence.Forecast is not { } result)
            yield break;

        var figures = result.Overall;
        var toCome = figures.Remaining is { } left
            ? $"{Significant(left.Value)} ({RangeWording.Span(left)})"
            : "not known";
        if (judgement.Find<NextDefectsTarget>() is { } next)
            yield return new(
                next.Target.Name,
                $"{Significant(figures.Next.Value)} ({RangeWording.Span(figures.Next)})",
                next
            );
        yield return new(RemainingDefectsTarget.MeasureName, toCome, judgement.Find<RemainingDefectsTarget>());
        if (judgement.Find<MttfTarget>() is { } mttf)
            yield return new(mttf.Target.Name, result.Log.Duration(figures.Mttf.Value), mttf);
        if (result.Backlog is { } backlog)
            yield return new(OpenDefectsTarget.MeasureName, $"{backlog.Open:N0}", judgement.Find<OpenDefectsTarget>());
    }

    private IEnumerable<ReadinessRow> CodeRows()
    {
        if (evidence.Coverage is { } coverage)
        {
            yield return CoverageRow(
                LineCoverageTarget.MeasureName,
                coverage.Lines,
                judgement.Find<LineCoverageTarget>()
            );
            yield return CoverageRow(
                BranchCoverageTarget.MeasureName,
                coverage.Branches,
                judgement.Find<BranchCoverageTarget>()
            );
        }

        var rating = judgement.Find<RatingTarget>();
        if (evidence.Scan is { } scan && (rating is not null || judgement.Find<ScoreTarget>() is null))
            yield return new(RatingTarget.MeasureName, $"{RatingMinimum.Shown(scan.Totals.All.Ratings)}", rating);
        foreach (var score in judgement.OutcomesOf<ScoreTarget>())
            yield return new(score.Target.Name, $"{ScoreMinimum.RoundDown(score.Figure!.Value)}", score);
    }

    private IEnumerable<string> Steps()
    {
        if (evidence.Forecast?.Log.Doubt is not null)
        {
            yield return evidence.Forecast.Log.Stale is null
                ? "Settle the warning above."
                : "Export the defects again.";
        }
        else if (judgement.Stop.ToCome is { Verdict: Verdict.Continue } decision)
        {
            yield return decision.FurtherTime is { } time
                ? $"Test for about {evidence.Forecast!.Log.Further(time)}."
                : "Keep testing until new defects come more slowly.";
        }

        if (judgement.Find<OpenDefectsTarget>() is { Figure: { } open } backlog && open > backlog.Limit)
            yield return $"Fix {CountOf(open - backlog.Limit, "open defect")}.";

        foreach (var untested in evidence.Coverage?.TestNext.Take(MaxNamed) ?? [])
        {
            yield return $"Write a test for {untested.Procedure.Name} ({untested.File.Path}:{untested.Procedure.Line}): "
                + $"{untested.Lines} of its lines run, and it has {CountOf(untested.Paths.Count, "path")}.";
        }

        foreach (var place in judgement.Find<RatingTarget>()?.Places ?? [])
            yield return $"For the rating, work on {place.Rated.Name} ({place.Place}): {place.Rated.AdviceOn(null).Change}.";

        foreach (var score in judgement.OutcomesOf<ScoreTarget>().Where(outcome => !outcome.IsMet))
        {
            var fixes = FindingWording.PlacesAndRules(score.Fixes);
            yield return $"For the {score.Target.Name.ToLowerInvariant()}, fix {FirstFew(fixes, MaxNamed)}.";
        }
    }
}
