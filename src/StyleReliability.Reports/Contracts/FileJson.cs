using System.Text.Json.Serialization;
using StyleReliability.Metrics.Configuration;
using StyleReliability.Metrics.Rating;
using StyleReliability.Metrics.Results;
using StyleReliability.Scanning;
using StyleReliability.Scanning.Measuring;

namespace StyleReliability.Reports.Contracts;

internal sealed record FileJson(
    string Path,
    string? Project,
    bool Test,
    int Lines,
    int Statements,
    int? SyntaxErrorLine,
    RatingsJson Ratings,
    IEnumerable<LowRatingJson> LowRatings,
    ScoresJson Scores,
    HalsteadJson Halstead,
    IEnumerable<TypeJson> Types,
    IEnumerable<ProcedureJson> Procedures,
    IEnumerable<FindingJson> Findings,
    IEnumerable<FindingJson> NewlyVisibleFindings,
    IEnumerable<FindingJson> KnownFindings
) : IHasOptionalFields
{
    /// <summary>There where coverage was read, and <c>null</c> if no report mentions the file.</summary>
    [Optional]
    public CoveredJson? Coverage { get; private init; }

    [JsonIgnore]
    public bool WritesOptionalFields { get; private init; }

    public static FileJson From(ScannedFile file, ScanResult result)
    {
        var measure = file.Measure;
        var ratings = new FileRatings(measure);
        IEnumerable<FindingJson> Findings(Func<Finding, bool> isListed) =>
            measure
                .Findings.Where(isListed)
                .Select(finding =>
                    FindingJson.From(finding) with
                    {
                        Preexisting = result.Findings.IsPreexisting(file, finding),
                    }
                );
        ProcedureJson Procedure(Tally tally, int index) =>
            ProcedureJson.From(file, ratings.PlaceOfProcedure(index), tally) with
            {
                WritesOptionalFields = result.Coverage is not null,
                Coverage = result.Coverage?.Find(file)?.Find(measure.Procedures[index]) is { } own
                    ? ProcedureCoverageJson.From(own)
                    : null,
            };
        return new(
            file.Path,
            file.Source.Project.Path is null ? null : file.Source.Project.Name,
            file.IsTest,
            measure.Lines,
            measure.Statements,
            file.SyntaxError,
            RatingsJson.From(ratings.Sum),
            LowRatingJson.List(ratings.Sum, [file]),
            ScoresJson.From(measure.Tally()),
            HalsteadJson.From(measure.Halstead),
            measure.TypeTallies().Select((tally, index) => TypeJson.From(file, ratings, index, tally)),
            measure.ProcedureTallies().Select(Procedure),
            Findings(finding => result.Findings.IsNew(file, finding)),
            Findings(result.Findings.IsNewlyVisible),
            Findings(finding => result.Findings.IsKnown(file, finding))
        )
        {
            WritesOptionalFields = result.Coverage is not null,
            Coverage = CoveredJson.From(result.Coverage?.Sum([file])),
        };
    }
}

internal sealed record TypeJson(
    string Name,
    int Line,
    int Statements,
    RatingsJson Ratings,
    IEnumerable<LowRatingJson> LowRatings,
    ScoresJson Scores,
    HalsteadJson Halstead
)
{
    public static TypeJson From(ScannedFile file, FileRatings all, int index, Tally tally)
    {
        var type = file.Measure.Types[index];
        var ratings = all.OfType(index);
        return new(
            type.Name,
            type.Line,
            tally.Statements,
            RatingsJson.From(ratings),
            LowRatingJson.List(ratings, category => new(file, all.CostliestInType(index, category))),
            ScoresJson.From(tally),
            HalsteadJson.From(type.Halstead)
        );
    }
}

internal sealed record ProcedureJson(
    string Name,
    int Line,
    int Statements,
    RatingsJson Ratings,
    IEnumerable<LowRatingJson> LowRatings,
    ScoresJson Scores,
    HalsteadJson Halstead,
    int Lines,
    int Cyclomatic,
    int Cognitive,
    double Maintainability
) : IHasOptionalFields
{
    [Optional]
    public ProcedureCoverageJson? Coverage { get; init; }

    [JsonIgnore]
    public bool WritesOptionalFields { get; init; }

    public static ProcedureJson From(ScannedFile file, RatedProcedure rated, Tally tally)
    {
        var procedure = rated.Measure;
        return new(
            procedure.Name,
            procedure.Line,
            tally.Statements,
            RatingsJson.From(rated.Ratings),
            LowRatingJson.List(rated.Ratings, _ => new(file, rated)),
            ScoresJson.From(tally),
            HalsteadJson.From(procedure.Halstead),
            procedure.Lines,
            procedure.Cyclomatic,
            procedure.Cognitive,
            procedure.Maintainability
        );
    }
}

internal sealed record FindingJson(
    string Rule,
    Category Category,
    Severity Severity,
    int Line,
    int Column,
    decimal Points,
    string Message
)
{
    /// <summary>Under <c>--since</c>, whether the code had it before the change, so that it fails no gate.</summary>
    public bool Preexisting { get; init; }

    public static FindingJson From(Finding finding) =>
        new(
            finding.Rule,
            finding.Category,
            finding.Severity,
            finding.Start.Line,
            finding.Start.Column,
            finding.Points,
            finding.Message
        );
}
