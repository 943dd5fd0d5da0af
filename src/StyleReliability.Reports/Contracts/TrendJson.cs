using StyleReliability.Scanning.Trends;

namespace StyleReliability.Reports.Contracts;

/// <summary>What <c>trend</c> writes.</summary>
internal sealed record TrendJson(
    IEnumerable<TrendPointJson> Points,
    IEnumerable<RatingChangeJson> RatingMoves,
    IEnumerable<ScoreChangeJson> Moves,
    int FileVersions,
    IEnumerable<string> Notes
) : ReportJson
{
    public static TrendJson From(TrendResult result, IEnumerable<string> notes) =>
        new(
            result.Points.Select(TrendPointJson.From),
            result.RatingMoves.Select(RatingChangeJson.Create),
            result.ScoreMoves.Select(ScoreChangeJson.Create),
            result.Versions,
            notes
        );
}

internal sealed record TrendPointJson(
    string Label,
    DateOnly Date,
    string Commit,
    int Files,
    int Lines,
    int Statements,
    int Procedures,
    RatingsJson Ratings,
    ScoresJson Scores,
    HalsteadSumsJson Halstead,
    int Findings,
    int Warnings,
    TotalsJson Product,
    TotalsJson Tests
)
{
    public static TrendPointJson From(TrendPoint point)
    {
        var (files, lines, statements, procedures, ratings, scores, halstead) = TotalsJson.From(point.Totals);
        return new(
            point.Milestone.Label,
            point.Milestone.Day,
            point.Milestone.Commit,
            files,
            lines,
            statements,
            procedures,
            ratings,
            scores,
            halstead,
            point.Findings,
            point.Warnings,
            TotalsJson.From(point.Product),
            TotalsJson.From(point.Tests)
        );
    }
}

/// <param name="Statements">How many more there are.</param>
internal sealed record ScoreChangeJson(
    string From,
    string To,
    double Change,
    int Statements,
    IEnumerable<ChangedFileJson> Files
)
{
    public static ScoreChangeJson Create(TrendMove move) =>
        new(
            move.From.Milestone.Label,
            move.To.Milestone.Label,
            move.Change,
            move.Growth,
            move.Causes.Select(cause => new ChangedFileJson(
                cause.Path,
                (decimal)-cause.Effect,
                cause.Commit,
                cause.Subject
            ))
        );
}

internal sealed record ChangedFileJson(string Path, decimal Points, string? Commit, string? Subject);

/// <param name="Statements">How many more there are.</param>
internal sealed record RatingChangeJson(
    string From,
    string To,
    double Change,
    int Statements,
    IEnumerable<RatingEffectJson> Files
)
{
    public static RatingChangeJson Create(TrendMove move) =>
        new(
            move.From.Milestone.Label,
            move.To.Milestone.Label,
            RatingsJson.Round(move.Change),
            move.Growth,
            move.Causes.Select(cause => new RatingEffectJson(
                cause.Path,
                RatingsJson.Round(cause.Effect),
                cause.Commit,
                cause.Subject
            ))
        );
}

/// <param name="Change">The file's part of the change in the overall rating.</param>
internal sealed record RatingEffectJson(string Path, double Change, string? Commit, string? Subject);
