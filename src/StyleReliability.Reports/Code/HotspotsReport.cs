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

    private static readonly string[] RiskColumns = [">Risk", ">Lines", ">Changes", ">Fixes"];

    public override IEnumerable<string> Notes =>
        [.. Warning is null ? [] : new[] { Warning }, .. result.Coverage?.Notes ?? []];

    private string? Warning =>
        result.IsShallow
            ? "This clone is shallow, so changes and fixes are missing; run 'git fetch --unshallow'."
            : null;

    private string ShareOfRisk =>
        result.Files == 1
            ? ""
            : $"These {result.Listed.Count:N0} of {CountOf(result.Files, "file")} hold {Percent(result.Share)} of the risk. ";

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
        var isPage = verbosity == Verbosity.Page;
        return new("Hotspots")
        {
            new Lead(
                $"The next fixes are likeliest in {first.File.Path}: {CountOf(first.File.Measure.Lines, "line")}, "
                    + $"with {CountOf(first.Activity.Changes, "change")} and {CountOf(first.Activity.Fixes, "fix")} "
                    + "in two years."
            ),
            Warning,
            isPage ? HotspotsChart.Parts(result) : [],
            isPage ? PageTable() : TextTable(),
            ShareOfRisk
                + "Risk grows with a file's size and with its changes and fixes up to "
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

    private TablePart TextTable() =>
        new(
            [.. RiskColumns, ">Rating", "File", "Worst procedure"],
            result.Listed.ConvertAll<string[]>(spot =>
                [.. RiskCells(spot), CodeScale.Ratings.Cells(spot.File)[0], spot.File.Path, WorstOf(spot)]
            )
        );

    // The file stands beside its rank, so that a narrow screen shows what the chart's numbers are.
    private TablePart PageTable()
    {
        static string[] Row(Hotspot spot, int index) =>
            [$"{index + 1}", spot.File.Path, .. RiskCells(spot), .. CodeScale.Ratings.Cells(spot.File), WorstOf(spot)];
        return new(
            [">Rank", "File", .. RiskColumns, .. CodeScale.Columns, "Worst procedure"],
            [.. result.Listed.Select(Row)]
        );
    }

    private static string[] RiskCells(Hotspot spot) =>
        [$"{spot.Risk:N0}", $"{spot.File.Measure.Lines:N0}", $"{spot.Activity.Changes}", $"{spot.Activity.Fixes}"];

    private static string WorstOf(Hotspot spot) =>
        spot.Worst is { } worst ? $"{worst.Name.Split('.', 2)[^1]}, line {worst.Line}" : "";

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
