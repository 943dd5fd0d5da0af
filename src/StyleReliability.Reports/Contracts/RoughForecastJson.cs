using StyleReliability.Models;
using StyleReliability.Reliability.Forecasting;
using StyleReliability.Scanning;

namespace StyleReliability.Reports.Contracts;

/// <summary>What <c>forecast</c> writes for code with no log. It has a forecast's shape, with nothing where a log would speak.</summary>
internal sealed record RoughForecastJson(
    LogJson? Data,
    TrendTestJson? Trend,
    RoughFiguresJson Forecast,
    DecisionJson? Decision,
    CodeJson Code,
    IEnumerable<GrowthModelJson> Models,
    CoverageJson? Coverage,
    IEnumerable<TargetJson> Targets
) : ReportJson
{
    public static RoughForecastJson From(CodeEstimates code, ScanResult scan, IEnumerable<TargetJson> targets) =>
        new(
            Data: null,
            Trend: null,
            new(EstimateJson.From(code.Guess), Next: null, Rough: true),
            Decision: null,
            CodeJson.From(scan, code, density: null),
            Models: [],
            scan.Coverage is { } coverage ? CoverageJson.From(coverage) : null,
            targets
        );
}

internal sealed record RoughFiguresJson(EstimateJson Remaining, NextJson? Next, bool Rough);

/// <summary>The code's scores and rules of thumb.</summary>
internal sealed record CodeJson(
    int Statements,
    RatingsJson Ratings,
    ScoresJson Scores,
    bool Rough,
    CodeEstimatesJson Estimates,
    EstimateJson? RemainingPerThousandStatements
)
{
    public static CodeJson From(ScanResult scan, CodeEstimates code, Estimate? density) =>
        new(
            code.Statements,
            RatingsJson.From(scan.Totals.All.Ratings),
            ScoresJson.From(scan.Totals.All.Tally),
            Rough: true,
            new(code.BySize, code.ByVolume, code.FitToShip),
            EstimateJson.From(density)
        );
}

internal sealed record CodeEstimatesJson(double Size, double Halstead, double FitToShip);
