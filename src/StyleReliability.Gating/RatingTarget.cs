using StyleReliability.Metrics.Rating;
using StyleReliability.Scanning.Changes;
using StyleReliability.Scanning.Measuring;

namespace StyleReliability.Gating;

/// <summary>A least overall rating. A change is held to it only if it has made its code clearly worse.</summary>
internal sealed record RatingTarget(RatingMinimum Minimum) : Target(OptionName, MeasureName)
{
    public const string OptionName = "--min-rating";
    public const string MeasureName = "Overall rating";

    // A small fix to code that was below the minimum already must pass.
    private const double AllowedGrowthOfShortfall = 1.1;

    public override Outcome Judge(Evidence evidence)
    {
        var result = evidence.Scan!;
        var sum = result.Totals.All.Ratings;
        var met = new Outcome(this, Minimum.Minimum, sum.Mean.Overall, IsMet: true)
        {
            LimitText = $"at least {Minimum.Minimum}",
        };
        if (Minimum.IsMetBy(sum))
            return met;

        var miss = $"the {Minimum.DescribeMiss(sum)}";
        var isOfChange = result.Findings.IsOfChange;
        if (isOfChange && !Worsens(result.Change!))
            return met with { Remark = $"Although {miss}, the change has not made that clearly worse." };

        var places = FilePlace.ByLoss(result.Scan.Files, category: null);
        return met with
        {
            IsMet = false,
            Shortfall = isOfChange ? $"{miss}, and the change has made that clearly worse" : miss,
            Places = [.. Minimum.ToName(places, place => place.Rated)],
        };
    }

    private bool Worsens(ChangedCode change) =>
        ShortfallOf(change.Scan.Files) > AllowedGrowthOfShortfall * ShortfallOf(change.EarlierFiles);

    private double ShortfallOf(List<ScannedFile> files) => files.Sum(file => Minimum.ShortfallOf(file.Measure));
}
