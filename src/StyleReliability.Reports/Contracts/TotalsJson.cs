using StyleReliability.Metrics.Configuration;
using StyleReliability.Metrics.Results;
using StyleReliability.Scanning.Measuring;

namespace StyleReliability.Reports.Contracts;

internal sealed record ScoresJson(double Modularity, double Structure, double Readability, double Overall)
{
    public static ScoresJson From(Tally tally) => From(tally.Score);

    public static ScoresJson From(Func<Category?, double> score) =>
        new(score(Category.Modularity), score(Category.Structure), score(Category.Readability), score(null));
}

/// <summary>What a set of files adds up to.</summary>
internal sealed record TotalsJson(
    int Files,
    int Lines,
    int Statements,
    int Procedures,
    RatingsJson Ratings,
    ScoresJson Scores,
    HalsteadSumsJson Halstead
)
{
    public static TotalsJson From(Totals totals) =>
        new(
            totals.Files,
            totals.Lines,
            totals.Tally.Statements,
            totals.Procedures,
            RatingsJson.From(totals.Ratings),
            ScoresJson.From(totals.Tally),
            new(totals.Volume, totals.Effort, totals.Bugs)
        );
}

internal sealed record HalsteadSumsJson(double Volume, double Effort, double Bugs);
