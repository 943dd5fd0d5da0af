using StyleReliability.Input.Files;
using StyleReliability.Metrics.Results;
using StyleReliability.Models.Growth;
using StyleReliability.Reliability.Forecasting;
using StyleReliability.Reports.Code;
using StyleReliability.Scanning;
using StyleReliability.Scanning.Analyses.Coverage.Reading;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reports.Defects;

/// <summary>The sheet for a release meeting: each target with its figure, and what to do next.</summary>
internal sealed class ReadinessSection(CodeReadiness code, ForecastResult? forecast)
{
    private const int Few = 5;

    public bool MissesCoverage => code.MissesCoverage;

    /// <summary>For the verdict's first paragraph.</summary>
    public string? Sentences
    {
        get
        {
            var missed = OfCode()
                .Where(target => target.IsMet == false)
                .Select(target =>
                    $"{target.Name.ToLowerInvariant()} ({target.Figure}, where the target is {target.Goal})"
                )
                .ToList();
            string?[] sentences = [Coverage?.Reach, missed.Count > 0 ? $"Missed: {Join(missed)}." : null];
            return Array.Exists(sentences, text => text is not null)
                ? string.Join(' ', sentences.OfType<string>())
                : null;
        }
    }

    private CoverageSection? Coverage => code.Coverage is { } coverage ? new(coverage) : null;

    private bool IsShown => code.Coverage is not null || code.Minimums.Count > 0;

    public Map ToJson() =>
        new()
        {
            ["coverage"] = Coverage?.ToJson(),
            ["targets"] = Targets()
                .Where(target => target.Goal is not null)
                .Select(target => new Map
                {
                    ["name"] = target.Name,
                    ["figure"] = target.Figure,
                    ["target"] = target.Goal,
                    ["met"] = target.IsMet,
                }),
        };

    public IEnumerable<DocumentPart> Parts()
    {
        if (!IsShown)
            yield break;

        static string[] Row(Target target) =>
            [
                target.Name,
                target.Figure,
                target.Goal ?? "none set",
                target.IsMet switch
                {
                    true => "Met",
                    false => "Missed",
                    null => "-",
                },
            ];
        yield return new Heading("Targets");
        yield return new TablePart(["Measure", "Figure", "Target", "Status"], [.. Targets().Select(Row)]);

        // With the code, its own section has these notes.
        yield return new Bullets(code.Scan is null ? [.. code.Coverage!.Notes] : []);
        var steps = Steps().ToList();
        if (steps.Count == 0)
            yield break;

        yield return new Heading("What to do next");
        yield return new Bullets(steps);
    }

    private IEnumerable<Target> Targets() => (forecast is null ? [] : OfDefects(forecast)).Concat(OfCode());

    private static IEnumerable<Target> OfDefects(ForecastResult result)
    {
        var request = result.Query.Request;
        var whole = result.Overall;

        var count = whole.Remaining is { } left
            ? $"{Significant(left.Value)} ({RangeWording.Span(left)})"
            : "not known";
        yield return request.MaxRemaining is { } most
            ? new("Defects to come", count, $"at most {Significant(most)}", whole.Meets(new(MaxRemaining: most)))
            : new("Defects to come", count);

        if (result.Query.Targets?.MinMttf is { } least)
            yield return new(
                "Time between failures",
                result.Log.Duration(whole.Mttf.Value),
                $"at least {result.Log.Duration(least)}",
                whole.Meets(new(MinMttf: least))
            );

        if (result.Backlog?.Open is { } open)
            yield return request.MaxOpen is { } limit
                ? new("Open defects", $"{open:N0}", $"at most {limit:N0}", open <= limit)
                : new("Open defects", $"{open:N0}");
    }

    private IEnumerable<Target> OfCode()
    {
        if (code.Coverage is { } coverage)
        {
            yield return Of("Line coverage", coverage.Lines);
            yield return Of("Branch coverage", coverage.Branches);
        }

        if (code.Scan?.Totals.Tally is not { } tally)
            yield break;

        foreach (var minimum in code.Minimums)
            yield return new(
                $"{char.ToUpperInvariant(minimum.Name[0])}{minimum.Name[1..]} score",
                $"{ScoreMinimum.RoundDown(tally.Score(minimum.Category))}",
                $"at least {minimum.Minimum}",
                minimum.IsMetBy(tally)
            );

        if (code.Minimums.Count == 0)
            yield return new("Overall score", $"{tally.Score(null):0.0}");
    }

    private Target Of(string name, Ratio actual) =>
        code.CoverageTargets.FirstOrDefault(target => target.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            is { } set
            ? new(name, set.Doubt ?? $"{actual}", $"at least {set.Minimum}%", set.IsMet)
            : new(name, $"{actual}");

    private IEnumerable<string> Steps()
    {
        if (forecast?.Overall.Decision is { Verdict: Verdict.Continue } decision)
            yield return decision.FurtherTime is { } time
                ? $"Test for about {forecast.Log.Further(time)}."
                : "Keep testing until new defects come more slowly.";

        if (forecast?.Backlog?.Open - forecast?.Query.Request.MaxOpen is > 0 and var surplus)
            yield return $"Fix {CountOf(surplus, "open defect")}.";

        foreach (var one in code.Coverage?.TestNext.Take(Few) ?? [])
            yield return $"Write a test for {one.Procedure.Name} ({one.File.Path}:{one.Procedure.Line}): {one.Lines} of its lines run, and it has {CountOf(one.Paths.Count, "path")}.";

        foreach (var minimum in code.MissedMinimums)
        {
            var fixes = minimum
                .FewestFixes(code.Scan!.Totals.Tally, code.Scan.Scan.Findings, found => found.Finding)
                .ConvertAll(fix => $"{fix.Place} {fix.Finding.Rule}");
            yield return $"For the {minimum.Name} score, fix {FirstFew(fixes, Few)}.";
        }
    }

    private sealed record Target(string Name, string Figure, string? Goal = null, bool? IsMet = null);
}
