using StyleReliability.Reliability.Counting;
using StyleReliability.Reports.Contracts;
using static StyleReliability.Input.Text.Wording;
using static StyleReliability.Reports.RangeWording;

namespace StyleReliability.Reports.Counting;

/// <summary>The reports of seeding and of capture–recapture.</summary>
internal static class CountReport
{
    private const int MaxNamed = 30;

    public static Report Create(SeedingResult result)
    {
        var faults = result.Faults;
        var seeded = CountOf(faults.Seeded, faults.AreMutants ? "mutant" : "seeded fault");
        var document = new Document("Seeding")
        {
            new Lead(Answer(result.Count)),
            $"Testing found {faults.Found:N0} of {seeded} ({Percent(faults.Share)}), "
                + $"and {CountOf(result.Count.Found, "real fault")}.",
            result is { Claim: { } claim, ClaimConfidence: { } chance }
                ? $"The confidence that there were at most {CountOf(claim, "real fault")} is {Percent(chance)}."
                : null,
            faults.AreMutants
                ? "This is optimistic: mutants are easier to find than real faults."
                : "This holds if seeded faults are as hard to find as real ones.",
        };
        return new ShortReport(document, SeedingJson.From(result));
    }

    public static Report Create(RecaptureResult result)
    {
        var estimators = result.Estimators;
        var document = new Document("Capture–recapture")
        {
            new Lead(Answer(result.Count)),
            $"{Who(result.Reviewers)} found {CountOf(result.Count.Found, "different defect")}. "
                + $"The answer is the {estimators[0].Name} estimate. "
                + "It holds if they worked apart; defects that are hard for everybody make it too low.",
            result.Table is { } table
                ? $"{table.Line} If one of these is no reviewer, choose them with --reviewers."
                : null,
            estimators.Any(estimator => estimator.TotalFaults is null)
                ? "No defect was found twice, so there may be many more."
                : null,
            new TablePart(
                ["Estimator", ">Total"],
                [.. estimators.Select(one => new[] { one.Name, Significant(one.TotalFaults) })]
            ),
        };
        return new ShortReport(document, RecaptureJson.From(result));
    }

    private static string Who(IReadOnlyList<Reviewer> reviewers) =>
        reviewers[0].Name is null
            ? $"{reviewers.Count} reviewers"
            : $"The reviewers {FirstFew([.. reviewers.Select(one => $"{one.Name} ({one.Found})")], MaxNamed)}";

    private static string Answer(FaultCount count)
    {
        var left = count.RemainingRange;
        if (!double.IsFinite(left.Value))
            return $"At least {Significant(left.Low)} defects remain, and there is no upper limit: "
                + "no seeded fault was found.";
        var verb = left.Value == 1 ? "remains" : "remain";
        return $"About {CountOf(left.Value, "defect")} {verb} ({Ranged(left, count.Confidence)}), "
            + $"of about {Significant(count.Total.Value)} in all.";
    }
}
