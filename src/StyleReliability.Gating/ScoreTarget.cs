using StyleReliability.Metrics.Configuration;
using StyleReliability.Metrics.Results;
using StyleReliability.Scanning.Measuring;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Gating;

/// <summary>A least score. Scores count every finding, known or new. A change is held to it only if it has added to them.</summary>
internal sealed record ScoreTarget(ScoreMinimum Minimum)
    : Target(OptionFor(Minimum.Category), $"{Minimum.Category?.ToString() ?? "Overall"} score")
{
    public static string OptionFor(Category? category) => "--min-" + (category is { } name ? KebabCase(name) : "score");

    public override Outcome Judge(Evidence evidence)
    {
        var result = evidence.Scan!;
        var tally = result.Totals.All.Tally;
        var score = tally.Score(Minimum.Category);
        var met = new Outcome(this, Minimum.Minimum, score, IsMet: true) { LimitText = $"at least {Minimum.Minimum}" };
        if (Minimum.IsMetBy(tally))
            return met;
        if (result.Findings.IsOfChange && !result.Findings.Failing.Exists(Counts))
            return met;
        if (result.EarlierEdition is { } earlier && Minimum.IsMetBy(earlier.Value.Tally))
            return met with { IsWaived = true };

        var shown = ScoreMinimum.RoundDown(score);
        return met with
        {
            IsMet = false,
            Shortfall =
                $"the {Minimum.Name} score is {shown}, "
                + $"which is {Minimum.Minimum - shown:0.##} below the minimum of {Minimum.Minimum}",
            Fixes = Minimum.FewestFixes(tally, result.Scan.Findings, item => item.Finding),
        };
    }

    private bool Counts(FileFinding item) => Minimum.Category is not { } category || item.Finding.Category == category;
}
