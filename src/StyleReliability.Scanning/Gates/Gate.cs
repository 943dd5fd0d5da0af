using StyleReliability.Metrics.Configuration;
using StyleReliability.Metrics.Results;
using StyleReliability.Scanning.Analyses.Coverage;
using StyleReliability.Scanning.Analyses.CrossFile;
using StyleReliability.Scanning.Measuring;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Scanning.Gates;

/// <summary>A limit that was missed, and the fewest fixes that would meet it.</summary>
/// <param name="Limit">The option that set it.</param>
internal sealed record GateFailure(
    string Limit,
    double Allowed,
    double Actual,
    string Message,
    IReadOnlyList<FileFinding> Fixes
);

/// <summary>The limits that a scan must meet.</summary>
internal sealed record Gate(IReadOnlyList<ScoreMinimum> Minimums, Severity? FailOn)
{
    public double? MaxDuplication { get; init; }

    public int? MaxCycles { get; init; }

    public CoverageRequest Coverage { get; init; } = CoverageRequest.None;

    public bool IsSet =>
        Minimums.Count > 0
        || FailOn is not null
        || (MaxDuplication ?? MaxCycles ?? Coverage.MinLines ?? Coverage.MinBranches) is not null;

    public static string OptionFor(Category? category) => "--min-" + (category is { } name ? KebabCase(name) : "score");

    /// <summary>Scores count every finding. Only those that are not in a baseline can fail by their severity.</summary>
    /// <param name="earlier">The scores as the edition of the baseline has them. A minimum that they meet is
    /// met.</param>
    public List<GateFailure> Check(Scan scan, IReadOnlyList<FileFinding> fresh, Tally? earlier = null)
    {
        var tally = scan.Tally;
        var failures = Minimums
            .Where(minimum => !minimum.IsMetBy(tally) && !minimum.IsMetBy(earlier ?? tally))
            .Select(minimum => Missed(minimum, tally, scan))
            .ToList();
        if (FailOn is not { } least)
            return failures;
        var severe = fresh.Where(found => found.Finding.Severity >= least).ToList();
        if (severe.Count == 0)
            return failures;
        var message =
            $"{CountOf(severe.Count, "finding")} of severity {KebabCase(least)} or above, where none is allowed";
        return [.. failures, new("--fail-on", 0, severe.Count, message, severe)];
    }

    public IEnumerable<GateFailure> Check(CrossFileChecks wide)
    {
        if (wide.Duplication is { } copies && copies.Percent > MaxDuplication)
        {
            var share = Math.Ceiling(copies.Percent * 100) / 100;
            var message =
                $"{share}% of the lines are copies, over the limit of {MaxDuplication}%; "
                + $"the largest is at {copies.Clones[0].Places[0]}";
            yield return new("--max-duplication", MaxDuplication.Value, copies.Percent, message, []);
        }

        if (wide.NewCycles > MaxCycles)
            yield return new(
                "--max-cycles",
                MaxCycles.Value,
                wide.NewCycles,
                $"{CountOf(wide.NewCycles, "cycle")} among namespaces, over the limit of {MaxCycles}",
                []
            );
    }

    public IEnumerable<GateFailure> Check(TestCoverage coverage)
    {
        var scope = coverage.IsOfChange ? " of the changed lines" : "";
        foreach (var target in Coverage.TargetsOf(coverage).Where(target => !target.IsMet))
        {
            var message = target.Doubt
                ?? $"the {target.Name}{scope} is {target.Actual}, below the minimum of {target.Minimum}%";
            yield return new(target.Option, target.Minimum, target.Actual.Percent ?? 0, message, []);
        }
    }

    private static GateFailure Missed(ScoreMinimum minimum, Tally tally, Scan scan)
    {
        var score = ScoreMinimum.RoundDown(tally.Score(minimum.Category));
        var message =
            $"the {minimum.Name} score is {score}, "
            + $"which is {minimum.Minimum - score:0.##} below the minimum of {minimum.Minimum}";
        var fixes = minimum.FewestFixes(tally, scan.Findings, found => found.Finding);
        return new(OptionFor(minimum.Category), minimum.Minimum, tally.Score(minimum.Category), message, fixes);
    }
}
