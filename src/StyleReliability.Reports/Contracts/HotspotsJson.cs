using StyleReliability.Scanning.Hotspots;

namespace StyleReliability.Reports.Contracts;

/// <summary>What <c>hotspots</c> writes.</summary>
internal sealed record HotspotsJson(
    DateOnly AsOf,
    IEnumerable<HotspotJson> Files,
    HotspotBacktestJson? Backtest,
    IEnumerable<string> Notes,
    CoverageJson? Coverage
) : ReportJson
{
    public static HotspotsJson From(HotspotsResult result, IEnumerable<string> notes)
    {
        var testNext = result.TestNext.Select(pair => TestNextJson.From(pair.Procedure) with { Worth = pair.Worth });
        return new(
            result.AsOf,
            result.ListedWithTests.Select(HotspotJson.From),
            result.Backtest is { } test
                ? new(test.From, test.To, test.Files, test.Fixes, test.ByRisk, test.BySize)
                : null,
            notes,
            result.Coverage is { } coverage ? CoverageJson.From(coverage) with { TestNext = testNext } : null
        );
    }
}

internal sealed record HotspotJson(
    string Path,
    bool Test,
    double Risk,
    int Lines,
    int Changes,
    int Fixes,
    double Volume,
    RatingsJson Ratings,
    ScoresJson Scores,
    WorstProcedureJson? WorstProcedure
)
{
    public static HotspotJson From(Hotspot spot) =>
        new(
            spot.File.Path,
            spot.File.IsTest,
            spot.Risk,
            spot.File.Measure.Lines,
            spot.Activity.Changes,
            spot.Activity.Fixes,
            spot.File.Measure.Halstead.Volume,
            RatingsJson.From(spot.File.Ratings),
            ScoresJson.From(spot.File.Measure.Tally()),
            spot.Worst is { } worst ? new(worst.Name, worst.Line, worst.Cognitive) : null
        );
}

internal sealed record WorstProcedureJson(string Name, int Line, int Cognitive);

internal sealed record HotspotBacktestJson(
    DateOnly From,
    DateOnly To,
    int Files,
    int Fixes,
    double ByRisk,
    double BySize
);
