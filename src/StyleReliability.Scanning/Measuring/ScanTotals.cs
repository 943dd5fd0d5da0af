using StyleReliability.Metrics.Results;
using StyleReliability.Scanning.Sources;

namespace StyleReliability.Scanning.Measuring;

/// <summary>What a scan adds up to: in all, for the product and the tests, and by project.</summary>
internal sealed record ScanTotals(
    Totals All,
    Totals Product,
    Totals Tests,
    List<ScannedProject> Projects,
    LeftOut LeftOut
)
{
    public static ScanTotals Sum(Scan scan) =>
        new(
            new(scan.Files),
            new(scan.Files.Where(file => !file.IsTest)),
            new(scan.Files.Where(file => file.IsTest)),
            scan.Projects(),
            LeftOut.Count(scan)
        );
}

/// <summary>What a scan leaves out of its scores on purpose.</summary>
internal sealed record LeftOut(
    int SuppressedFindings,
    int GeneratedLines,
    int MigrationLines,
    int InactiveLines,
    int PackageFiles,
    int TestFiles
)
{
    public static LeftOut Count(Scan scan)
    {
        var skipped = scan.Skipped.ToLookup(file => file.Reason);
        int Sum(Func<FileMeasure, int> count) => scan.Files.Sum(file => count(file.Measure));
        return new(
            Sum(file => file.AllFindings.Count(finding => finding.IsSuppressed)),
            Sum(file => file.GeneratedLines) + skipped[SkippedFile.Generated].Sum(file => file.Lines),
            Sum(file => file.MigrationLines) + skipped[SkippedFile.Migration].Sum(file => file.Lines),
            Sum(file => file.InactiveLines),
            skipped[SkippedFile.FromPackage].Count(),
            skipped[SkippedFile.Test].Count()
        );
    }
}
