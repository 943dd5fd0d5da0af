using StyleReliability.Metrics.Configuration;
using StyleReliability.Metrics.Results;
using StyleReliability.Metrics.Rules;
using StyleReliability.Scanning.Sources;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Scanning.Gates;

/// <summary>A limit that was missed, and the fewest fixes that would meet it.</summary>
/// <param name="Limit">The option that set it.</param>
internal sealed record GateFailure(
    string Limit,
    double Allowed,
    double Actual,
    string Message,
    IReadOnlyList<Located> Fixes
);

/// <summary>The limits that a scan must meet.</summary>
internal sealed record Gate(IReadOnlyList<ScoreMinimum> Minimums, Severity? FailOn)
{
    public bool IsSet => Minimums.Count > 0 || FailOn is not null;

    public static string OptionFor(Category? category) => "--min-" + (category is { } name ? Dashed(name) : "score");

    /// <summary>Scores count every finding. Only those that are not in a baseline can fail by their severity.</summary>
    /// <param name="earlier">The scores as the edition of the baseline has them. A minimum that they meet is
    /// met.</param>
    public List<GateFailure> Check(Scan scan, IReadOnlyList<Located> fresh, Tally? earlier = null)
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
        var message = $"{Counted(severe.Count, "finding")} of severity {Dashed(least)} or above, where none is allowed";
        return [.. failures, new("--fail-on", 0, severe.Count, message, severe)];
    }

    private static GateFailure Missed(ScoreMinimum minimum, Tally tally, Scan scan)
    {
        var score = ScoreMinimum.Shown(tally.Score(minimum.Category));
        var message =
            $"the {minimum.Name} score is {score}, "
            + $"which is {minimum.Minimum - score:0.##} below the minimum of {minimum.Minimum}";
        var fixes = minimum.FewestFixes(tally, scan.Findings, found => found.Finding);
        return new(OptionFor(minimum.Category), minimum.Minimum, tally.Score(minimum.Category), message, fixes);
    }
}
