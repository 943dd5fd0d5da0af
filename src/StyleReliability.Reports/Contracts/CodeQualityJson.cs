using System.Text.Json.Serialization;

namespace StyleReliability.Reports.Contracts;

/// <summary>A finding in GitLab's Code Quality report. GitLab drops findings that share a fingerprint.</summary>
internal sealed record CodeQualityJson(
    string Description,
    [property: JsonPropertyName("check_name")] string CheckName,
    string Fingerprint,
    string Severity,
    CodeQualityLocation Location
);

internal sealed record CodeQualityLocation(string Path, CodeQualityLines Lines);

internal sealed record CodeQualityLines(int Begin);
