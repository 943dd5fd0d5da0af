namespace StyleReliability.Metrics.Rules.Classic;

/// <summary>
/// A readability item whose points are the share of places that break it, times the most that it can cost.
/// </summary>
/// <remarks>A single case has no price, so these findings leave the 0 to 100 scores alone.</remarks>
internal abstract class ShareRule(int item, string title, double max)
    : ClassicRule(Category.Readability, item, title, 0)
{
    public override double ClassicPoints(IReadOnlyList<Finding> cases, int population) =>
        population == 0 ? 0 : max * cases.Count / population;

    public sealed override void Check(SourceFile file, FindingCollector report)
    {
        var places = Examine(file).ToList();
        report.CountExamined(places.Count);
        foreach (var (span, complaint) in places)
        {
            if (complaint is not null)
                report.Add(span, complaint);
        }
    }

    /// <summary>Every place that the item is about, with a complaint where it is broken.</summary>
    protected abstract IEnumerable<(TextSpan Span, string? Complaint)> Examine(SourceFile file);
}
