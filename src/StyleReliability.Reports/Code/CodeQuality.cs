using StyleReliability.Input.Files;
using StyleReliability.Scanning;

namespace StyleReliability.Reports.Code;

/// <summary>
/// GitLab's Code Quality report. GitLab drops findings that share a fingerprint, so each has its own.
/// </summary>
internal static class CodeQuality
{
    public static IEnumerable<Map> Of(ScanResult result) =>
        CiFinding
            .List(result)
            .Select(item => new Map
            {
                ["description"] = item.Finding.Message,
                ["check_name"] = item.Finding.Rule,
                ["fingerprint"] = item.Fingerprint,
                ["severity"] = SeverityWords.GitLab[item.Finding.Severity],
                ["location"] = new Map
                {
                    ["path"] = item.Path,
                    ["lines"] = new Map { ["begin"] = item.Finding.Start.Line },
                },
            });
}
