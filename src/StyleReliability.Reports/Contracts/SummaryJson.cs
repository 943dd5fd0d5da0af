using StyleReliability.Metrics.Catalog;
using StyleReliability.Scanning;
using StyleReliability.Scanning.Analyses;

namespace StyleReliability.Reports.Contracts;

internal sealed record SummaryJson(
    int Files,
    int Lines,
    int Statements,
    int Procedures,
    RatingsJson Ratings,
    IEnumerable<LowRatingJson> LowRatings,
    ScoresJson Scores,
    HalsteadSumsJson Halstead,
    int Findings,
    int Suppressed,
    int GeneratedLines,
    int InactiveLines,
    int MigrationLines,
    TotalsJson Product,
    TotalsJson Tests,
    ClassicJson Classic
)
{
    public static SummaryJson From(ScanResult result)
    {
        var (files, lines, statements, procedures, ratings, scores, halstead) = TotalsJson.From(result.Totals.All);
        var leftOut = result.Totals.LeftOut;
        return new(
            files,
            lines,
            statements,
            procedures,
            ratings,
            LowRatingJson.List(result.Totals.All.Ratings, result.Scan.Files),
            scores,
            halstead,
            result.Findings.New.Count,
            leftOut.SuppressedFindings,
            leftOut.GeneratedLines,
            leftOut.InactiveLines,
            leftOut.MigrationLines,
            TotalsJson.From(result.Totals.Product),
            TotalsJson.From(result.Totals.Tests),
            ClassicJson.From(result.Classic)
        );
    }
}

internal sealed record ClassicJson(
    double? Mu,
    double? Beta,
    double? Alpha,
    double? Gamma,
    double? Epsilon,
    ClassicVerdictsJson Verdicts,
    IEnumerable<ClassicItemJson>? StructureItems,
    IEnumerable<ClassicItemJson>? ReadabilityItems
)
{
    public static ClassicJson From(ClassicResult classic) =>
        new(
            classic.Mu,
            classic.Measures?.Beta,
            classic.Alpha,
            classic.Measures?.Gamma,
            classic.Epsilon,
            ClassicVerdictsJson.From(classic.Verdicts),
            classic.Measures?.Structure.Select(ClassicItemJson.From),
            classic.Measures?.Readability.Select(ClassicItemJson.From)
        );
}

internal sealed record ClassicVerdictsJson(string? Mu, string? Beta, string? Alpha, string? Gamma)
{
    public static ClassicVerdictsJson From(ClassicVerdicts verdicts) =>
        new(verdicts.Mu, verdicts.Beta, verdicts.Alpha, verdicts.Gamma);
}

internal sealed record ClassicItemJson(int Item, string? Rule, string Title, int Cases, double Points)
{
    public static ClassicItemJson From(ClassicRow row) => new(row.Item, row.Rule, row.Title, row.Cases, row.Points);
}
