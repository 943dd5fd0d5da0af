using StyleReliability.Input.Files;
using StyleReliability.Metrics.Results;
using StyleReliability.Reports.Contracts;
using StyleReliability.Scanning.Hotspots;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reports.Code;

/// <summary>The riskiest files, and why.</summary>
internal sealed class HotspotsReport(HotspotsResult result) : Report
{
    private const string Header =
        "path,risk,lines,changes,fixes,overall,modularity,structure,readability,worstProcedure,test,"
        + RatingColumns.Header;

    public override IEnumerable<string> Notes =>
        [.. Warning is null ? [] : new[] { Warning }, .. result.Coverage?.Notes ?? []];

    private string? Warning =>
        result.IsShallow
            ? "This clone is shallow, so changes and fixes are missing; run 'git fetch --unshallow'."
            : null;

    public override void Write(string format, Stream stream, TextStyle style)
    {
        if (format == "csv")
            AtomicFile.WriteLines(stream, result.ListedWithTests.Select(CsvRow).Prepend(Header));
        else
            base.Write(format, stream, style);
    }

    public override HotspotsJson ToJson() => HotspotsJson.From(result, Notes);

    public override Document ToDocument(Verbosity verbosity)
    {
        var first = result.Listed[0];
        var ratings = verbosity == Verbosity.Page ? CodeScale.Columns.ToList() : [">Rating"];
        return new("Hotspots")
        {
            new Lead(
                $"The next fixes are likeliest in {first.File.Path}: {CountOf(first.File.Measure.Lines, "line")}, "
                    + $"with {CountOf(first.Activity.Changes, "change")} and {CountOf(first.Activity.Fixes, "fix")} "
                    + "in two years."
            ),
            Warning,
            new TablePart(
                [">Risk", ">Lines", ">Changes", ">Fixes", .. ratings, "File", "Worst procedure"],
                result.Listed.ConvertAll(spot => Row(spot, ratings.Count))
            ),
            $"These {result.Listed.Count:N0} of {CountOf(result.Files, "file")} hold {Percent(result.Share)} "
                + "of the risk. Risk grows with a file's size and with its changes and fixes up to "
                + $"{Day(result.AsOf)}; "
                + "recent ones count more. The ratings, from 1 to 10, are shown for help and do not enter it.",
            result.TestsLeftOut > 0
                ? $"{CountOf(result.TestsLeftOut, "file")} of test code left out; --include-tests ranks them too."
                : null,
            result.Coverage is { } coverage
                ?
                [
                    .. new CoverageSection(coverage).Parts(
                        "Where a new test is worth most, by CRAP times the file's risk",
                        result.TestNext.Select(pair => pair.Procedure)
                    ),
                    new Bullets([.. coverage.Notes]),
                ]
                : Array.Empty<DocumentPart>(),
            result.Backtest is { } test ? Describe(test) : null,
        };
    }

    private static string[] Row(Hotspot spot, int ratings) =>
        [
            $"{spot.Risk:N0}",
            $"{spot.File.Measure.Lines:N0}",
            $"{spot.Activity.Changes}",
            $"{spot.Activity.Fixes}",
            .. CodeScale.Ratings.Cells(spot.File).Take(ratings),
            spot.File.Path,
            spot.Worst is { } worst ? $"{worst.Name.Split('.', 2)[^1]}, line {worst.Line}" : "",
        ];

    private static string CsvRow(Hotspot spot) =>
        Escape.Row([
            spot.File.Path,
            spot.Risk,
            spot.File.Measure.Lines,
            spot.Activity.Changes,
            spot.Activity.Fixes,
            .. ScoreMinimum.Categories.Select(spot.File.Measure.Tally().Score),
            spot.Worst?.Name,
            spot.File.IsTest ? "true" : "false",
            .. RatingColumns.Cells(spot.File.Ratings),
        ]);

    private static string Describe(HotspotBacktest test) =>
        $"Backtest: ranked as on {Day(test.From)}, the top tenth of {CountOf(test.Files, "file")} "
        + $"got {Percent(test.ByRisk)} of the {CountOf(test.Fixes, "fix")} up to {Day(test.To)}. "
        + $"By size alone, it would have got {Percent(test.BySize)}.";
}
