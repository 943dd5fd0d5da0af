using StyleReliability.Cli.History;

namespace StyleReliability.Cli.Reports.Code;

/// <summary>The riskiest files, and why.</summary>
internal sealed class HotspotsReport(List<Hotspot> ranked, int top, DateOnly asOf) : Report
{
    public HotspotBacktest? Backtest { get; init; }

    public string? Warning { get; init; }

    public override IEnumerable<string> Remarks => Warning is null ? [] : [Warning];

    private IEnumerable<Hotspot> Listed => ranked.Take(top);

    public override void Write(string format, Stream stream, TextStyle style)
    {
        if (format != "csv")
        {
            base.Write(format, stream, style);
            return;
        }

        var rows = Listed.Select(spot =>
            Escape.Row([
                spot.File.Path,
                spot.Risk,
                spot.File.Measure.Lines,
                spot.Activity.Changes,
                spot.Activity.Fixes,
                .. ScoreMinimum.Categories.Select(spot.File.Measure.Tally().Score),
                Worst(spot)?.Name,
            ])
        );
        WriteLines(
            stream,
            rows.Prepend("path,risk,lines,changes,fixes,overall,modularity,structure,readability,worstProcedure")
        );
    }

    public override Map ToJson() =>
        new()
        {
            ["asOf"] = asOf,
            ["files"] = Listed.Select(spot => new Map
            {
                ["path"] = spot.File.Path,
                ["risk"] = spot.Risk,
                ["lines"] = spot.File.Measure.Lines,
                ["changes"] = spot.Activity.Changes,
                ["fixes"] = spot.Activity.Fixes,
                ["volume"] = spot.File.Measure.Halstead.Volume,
                ["scores"] = ScanJson.Scores(spot.File.Measure.Tally()),
                ["worstProcedure"] = Worst(spot) is { } worst
                    ? new Map
                    {
                        ["name"] = worst.Name,
                        ["line"] = worst.Line,
                        ["cognitive"] = worst.Cognitive,
                    }
                    : null,
            }),
            ["backtest"] = Backtest is not var (from, to, files, fixes, byRisk, bySize)
                ? null
                : new Map
                {
                    ["from"] = from,
                    ["to"] = to,
                    ["files"] = files,
                    ["fixes"] = fixes,
                    ["byRisk"] = byRisk,
                    ["bySize"] = bySize,
                },
            ["notes"] = Remarks,
        };

    public override Document ToDocument(Audience audience)
    {
        var first = ranked[0];
        var total = ranked.Sum(spot => spot.Risk);
        var share = total > 0 ? Listed.Sum(spot => spot.Risk) / total : 1;
        string[] Row(Hotspot spot) =>
            [
                $"{spot.Risk:N0}",
                $"{spot.File.Measure.Lines:N0}",
                $"{spot.Activity.Changes}",
                $"{spot.Activity.Fixes}",
                .. ScanDocument.Scores(spot.File.Measure.Tally()).Take(audience == Audience.Page ? int.MaxValue : 1),
                spot.File.Path,
                Worst(spot) is { } worst ? $"{worst.Name.Split('.', 2)[^1]}, line {worst.Line}" : "",
            ];
        var scores = audience == Audience.Page ? ScanDocument.ScoreColumns : [">Score"];
        return new("Hotspots")
        {
            new Lead(
                $"The next fixes are likeliest in {first.File.Path}: {Counted(first.File.Measure.Lines, "line")}, "
                    + $"with {Counted(first.Activity.Changes, "change")} and {Counted(first.Activity.Fixes, "fix")} in two years."
            ),
            Warning,
            new Grid(
                [">Risk", ">Lines", ">Changes", ">Fixes", .. scores, "File", "Worst procedure"],
                [.. Listed.Select(Row)]
            ),
            $"These {Listed.Count():N0} of {Counted(ranked.Count, "file")} hold {Percent(share)} of the risk. Risk grows with a file's size and with its changes "
                + $"and fixes up to {Day(asOf)}; recent ones count more. The style scores are shown for help and do not enter it.",
            Backtest is not { } test
                ? null
                : $"Backtest: ranked as on {Day(test.From)}, the top tenth of {Counted(test.Files, "file")} got {Percent(test.ByRisk)} "
                    + $"of the {Counted(test.Fixes, "fix")} up to {Day(test.To)}. By size alone, it would have got {Percent(test.BySize)}.",
        };
    }

    private static ProcedureMeasure? Worst(Hotspot spot) =>
        spot
            .File.Measure.Procedures.Zip(spot.File.Measure.ProcedureTallies())
            .OrderByDescending(pair => (pair.Second.Points, pair.First.Cognitive))
            .Select(pair => pair.First)
            .FirstOrDefault();
}
