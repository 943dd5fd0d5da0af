using StyleReliability.Reports.Contracts;
using StyleReliability.Scanning;

namespace StyleReliability.Reports.Code;

/// <summary>GitLab's Code Quality report.</summary>
internal static class CodeQuality
{
    public static CodeQualityJson[] Create(ScanResult result) => [.. CiFinding.List(result).Select(Describe)];

    private static CodeQualityJson Describe(CiFinding item) =>
        new(
            item.Finding.Message,
            item.Finding.Rule,
            item.Fingerprint,
            SeverityWords.GitLab[item.Finding.Severity],
            new(item.Path, new(item.Finding.Start.Line))
        );
}
