using System.Text.Json.Serialization;
using StyleReliability.Gating;
using StyleReliability.Input.Files;
using StyleReliability.Scanning;
using StyleReliability.Scanning.Baselines;
using StyleReliability.Scanning.Changes;
using StyleReliability.Scanning.Measuring;
using StyleReliability.Scanning.Sources;

namespace StyleReliability.Reports.Contracts;

/// <summary>What <c>scan</c> writes.</summary>
internal sealed record ScanJson(
    SummaryJson Summary,
    IEnumerable<ProjectJson> Projects,
    IEnumerable<FileJson> Files,
    IEnumerable<SkippedJson> Skipped,
    IEnumerable<string> Notes,
    BaselineJson? Baseline,
    SinceJson? Since,
    DuplicationJson? Duplication,
    DesignJson? Design,
    CoverageJson? Coverage,
    GateJson Gate
) : ReportJson
{
    public static ScanJson From(ScanResult result, Judgement judgement) =>
        new(
            SummaryJson.From(result),
            result.Totals.Projects.Select(project => ProjectJson.From(project, result)),
            result.Scan.Files.Select(file => FileJson.From(file, result)),
            result.Scan.Skipped.Select(SkippedJson.From),
            result.Scan.Notes.Concat(result.Coverage?.Notes ?? []),
            result.Baseline is { } baseline ? BaselineJson.From(baseline, result.Findings) : null,
            result.Change is { } change ? SinceJson.From(change, result.Findings) : null,
            DuplicationJson.From(result.CrossFile),
            result.CrossFile.Design is { } design ? DesignJson.From(design) : null,
            result.Coverage is { } coverage ? CoverageJson.From(coverage) : null,
            GateJson.From(judgement, result.Scan)
        );
}

internal sealed record ProjectJson(
    string Name,
    string? Path,
    int Files,
    int Lines,
    int Statements,
    int Procedures,
    RatingsJson Ratings,
    ScoresJson Scores,
    HalsteadSumsJson Halstead
) : IHasOptionalFields
{
    [Optional]
    public CoveredJson? Coverage { get; private init; }

    [JsonIgnore]
    public bool WritesOptionalFields { get; private init; }

    public static ProjectJson From(ScannedProject project, ScanResult result)
    {
        var (files, lines, statements, procedures, ratings, scores, halstead) = TotalsJson.From(project.Totals);
        var path = project.Path is null ? null : Paths.Relative(result.Scan.Root, project.Path);
        return new(project.Name, path, files, lines, statements, procedures, ratings, scores, halstead)
        {
            WritesOptionalFields = result.Coverage is not null,
            Coverage = CoveredJson.From(result.Coverage?.Sum(project.Files)),
        };
    }
}

internal sealed record SkippedJson(string Path, string Reason)
{
    public static SkippedJson From(SkippedFile file) => new(file.Path, file.Reason);
}

internal sealed record BaselineJson(int Known, int New, int NewlyVisible, IEnumerable<FixedEntryJson> Fixed)
{
    public static BaselineJson From(ScanMatch baseline, FindingStatuses findings) =>
        new(
            findings.KnownCount,
            findings.New.Count,
            findings.NewlyVisible.Count,
            baseline.Fixed.Select(entry => new FixedEntryJson(entry.File, entry.Owner, entry.Rule))
        );
}

internal sealed record FixedEntryJson(string Path, string Owner, string Rule);

/// <param name="Preexisting">The listed findings that the code had before the change, which fail no gate.</param>
/// <param name="RatingsBefore">Like their change, it is <c>null</c> where no procedure has both an old and a new form.</param>
internal sealed record SinceJson(
    string Reference,
    RatingsJson? RatingsBefore,
    RatingsJson? RatingsChange,
    ScoresJson Before,
    ScoresJson Change,
    int Preexisting
)
{
    public static SinceJson From(ChangedCode change, FindingStatuses findings) =>
        new(
            change.Reference,
            change.RatingsChange is null ? null : RatingsJson.From(change.Before.Ratings),
            change.RatingsChange is { } moved ? RatingsJson.From(moved) : null,
            ScoresJson.From(change.Before.Tally),
            ScoresJson.From(change.ScoreChange),
            findings.New.Count - findings.Failing.Count
        );
}
