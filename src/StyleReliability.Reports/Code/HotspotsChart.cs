using OxyPlot;
using StyleReliability.Metrics.Rating;
using StyleReliability.Scanning.Hotspots;

namespace StyleReliability.Reports.Code;

/// <summary>Each file's changes against its rating, with the riskiest files numbered by their rank.</summary>
internal static class HotspotsChart
{
    private const int Numbered = 10;

    // Room for the dots at the edges, and on the right for their numbers.
    private const double RatingMargin = 0.4;
    private const double LeftMargin = 0.02;
    private const double RightMargin = 0.12;

    public static DocumentPart[] Parts(HotspotsResult result)
    {
        // A file with no procedures has nothing to rate.
        var rated = result
            .Listed.Concat(result.Unlisted)
            .Index()
            .Where(pair => pair.Item.File.Ratings.Tokens > 0)
            .ToList();
        if (rated.Count == 0)
            return [];

        var isNumbered = rated.ToLookup(pair => pair.Index < Math.Min(Numbered, result.Listed.Count));
        var mostChanges = Math.Max(1, rated.Max(pair => pair.Item.Activity.Changes));
        var chart = new Chart(
            "How often each file changes, against its rating",
            new ChartRange("Changes in two years", -LeftMargin * mostChanges, (1 + RightMargin) * mostChanges),
            new ChartRange("Overall rating", Ratings.Lowest - RatingMargin, Ratings.Highest + RatingMargin)
        )
            .AddDots("Other files", isNumbered[false].Select(pair => PointOf(pair.Item)))
            .AddLabelledDots(
                "The riskiest, by their rank below",
                [.. isNumbered[true].Select(pair => (PointOf(pair.Item), $"{pair.Index + 1}"))]
            );
        return
        [
            chart.Draw(),
            new Paragraph("Files at the lower right change often and are hard to read, so a cleanup pays most there."),
        ];
    }

    private static DataPoint PointOf(Hotspot spot) =>
        new(spot.Activity.Changes, Math.Round(spot.File.Ratings.Mean.Overall, 1));
}
