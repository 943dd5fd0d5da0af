using StyleReliability.Metrics.Configuration;
using StyleReliability.Metrics.Rating;
using StyleReliability.Scanning.Measuring;

namespace StyleReliability.Scanning.Trends;

/// <summary>The code at one milestone.</summary>
internal sealed class TrendPoint(Milestone milestone, Scan scan)
{
    public Milestone Milestone => milestone;

    public Totals Totals { get; } = new(scan.Files);

    public Totals Product { get; } = new(scan.Files.Where(file => !file.IsTest));

    public Totals Tests { get; } = new(scan.Files.Where(file => file.IsTest));

    public int Findings { get; } = scan.Findings.Count();

    /// <summary>The findings that are warnings or errors.</summary>
    public int Warnings { get; } = scan.Findings.Count(item => item.Finding.Severity >= Severity.Warning);

    public Dictionary<string, decimal> PointsByFile { get; } =
        scan.Files.ToDictionary(file => file.Path, file => file.Measure.Tally().Points);

    public Dictionary<string, RatingSum> RatingsByFile { get; } =
        scan.Files.ToDictionary(file => file.Path, file => file.Ratings);

    public int Unmeasured { get; } = scan.Skipped.Count(file => file.IsFault);
}
