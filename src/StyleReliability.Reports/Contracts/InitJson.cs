using StyleReliability.Scanning.Setup;

namespace StyleReliability.Reports.Contracts;

/// <summary>What <c>init</c> writes.</summary>
internal sealed record InitJson(
    bool DryRun,
    bool Passes,
    TotalsJson Summary,
    IEnumerable<PlannedFileJson> Files,
    int EditorWarnings,
    IEnumerable<string> NextSteps
) : ReportJson;

internal sealed record PlannedFileJson(string Path, FileAction Action);
