using System.Globalization;
using StyleReliability.Input.Files;
using StyleReliability.Metrics.Results;
using StyleReliability.Reliability;
using StyleReliability.Reports.Contracts;
using StyleReliability.Scanning.Measuring;
using StyleReliability.Scanning.Trends;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reports.Code;

/// <summary>The ratings or scores, size and findings over time, and what moved them.</summary>
internal sealed class TrendReport(TrendResult result, CodeScale scale) : Report
{
    private const string Header =
        "label,date,commit,files,lines,statements,overall,modularity,structure,readability,findings,warnings,productOverall,testOverall,"
        + RatingColumns.Header;
    private const int ShortHash = 8;
    private const int MaxSubjectLength = 60;

    public override IEnumerable<string> Notes =>
        result.Points.Max(point => point.Unmeasured) is > 0 and var count
            ? [$"Up to {CountOf(count, "file")} of a commit could not be measured."]
            : [];

    public override void Write(string format, Stream stream, TextStyle style)
    {
        if (format == "csv")
            AtomicFile.WriteLines(stream, result.Points.Select(CsvRow).Prepend(Header));
        else
            base.Write(format, stream, style);
    }

    public override TrendJson ToJson() => TrendJson.From(result, Notes);

    public override Document ToDocument(Verbosity verbosity) =>
        new($"Trend of the code {scale.Noun}s")
        {
            new Lead(Summary()),
            verbosity == Verbosity.Page && result.Points.Count > 1 ? Charts() : [],
            new TablePart(
                [
                    result.AtTags ? "Tag" : "Month",
                    ">Statements",
                    .. CodeScale.Columns,
                    ">Product",
                    ">Tests",
                    ">Warnings",
                    ">Findings",
                ],
                result.Points.ConvertAll(Row)
            ),
            (scale.IsRatings ? result.RatingMoves : result.ScoreMoves).SelectMany(Describe),
            new Bullets([.. Notes]),
        };

    private static double? OverallOf(Totals totals, CodeScale on) => totals.Files == 0 ? null : on.Figures(totals)[0];

    private double? OverallOf(Totals totals) => OverallOf(totals, scale);

    private string[] Row(TrendPoint point) =>
        [
            point.Milestone.Label,
            $"{point.Totals.Tally.Statements:N0}",
            .. scale.Cells(point.Totals),
            .. new[] { point.Product, point.Tests }.Select(part => OverallOf(part) is { } score ? $"{score:0.0}" : "-"),
            $"{point.Warnings:N0}",
            $"{point.Findings:N0}",
        ];

    private static string CsvRow(TrendPoint point) =>
        Escape.Row([
            point.Milestone.Label,
            $"{point.Milestone.Day:yyyy-MM-dd}",
            point.Milestone.Commit,
            point.Totals.Files,
            point.Totals.Lines,
            point.Totals.Tally.Statements,
            .. ScoreMinimum.Categories.Select(point.Totals.Tally.Score),
            point.Findings,
            point.Warnings,
            OverallOf(point.Product, CodeScale.Scores),
            OverallOf(point.Tests, CodeScale.Scores),
            .. RatingColumns.Cells(point.Totals.Ratings),
        ]);

    private DocumentPart[] Describe(TrendMove move)
    {
        string Effect(double effect) =>
            scale.IsRatings
                ? Signed(effect, "0.000")
                : $"{CountOf(Math.Abs(effect), "point")} {(effect < 0 ? "more" : "less")}";
        string Line(MoveCause cause) =>
            $"{cause.Path}: {Effect(cause.Effect)}"
            + (
                cause.Commit is null
                    ? ""
                    : $", mostly by {cause.Commit[..ShortHash]} {Quote(Truncate(cause.Subject ?? "", MaxSubjectLength))}"
            );

        return
        [
            new Heading(
                $"{Signed(move.Change, "0.00")} from {move.From.Milestone.Label} to {move.To.Milestone.Label}, "
                    + $"with {move.Growth:+#,0;-#,0;no more} statements"
            ),
            new Bullets(
                move.Causes.Count > 0
                    ? [.. move.Causes.Select(Line)]
                    : [$"The change in size alone moved the {scale.Noun}."]
            ),
        ];
    }

    private string Summary()
    {
        var first = result.Points[0];
        var last = result.Points[^1];
        if (first == last)
            return $"The overall {scale.Noun} is {OverallOf(last.Totals):0.0} at {last.Milestone.Label}, "
                + "and there is no earlier point to compare it with.";

        return $"From {first.Milestone.Label} to {last.Milestone.Label}, "
            + $"the overall {scale.Noun} went from {OverallOf(first.Totals):0.0} to {OverallOf(last.Totals):0.0}, "
            + $"and the code from {first.Totals.Tally.Statements:N0} to "
            + $"{CountOf(last.Totals.Tally.Statements, "statement")}.";
    }

    // A format with a section for each sign writes "-+0.000" for a small fall.
    private static string Signed(double change, string format) =>
        (change < 0 ? "-" : "+") + Math.Abs(change).ToString(format, CultureInfo.InvariantCulture);

    private DocumentPart[] Charts()
    {
        Chart New(string caption, string up) =>
            new(caption, result.Points[0].Milestone.Day, result.Points[^1].Milestone.Day, up);
        Curve Line(string name, Func<TrendPoint, double?> figure) =>
            new(name, [.. result.Points.Select(point => ((double)point.Milestone.Day.DayNumber, figure(point)))]);

        var figures = CodeScale.Names.Select((name, i) => Line(name, point => scale.Figures(point.Totals)[i]));
        var noun = scale.IsRatings ? "Rating" : "Score";
        return
        [
            New(noun + "s", noun).Add(figures).Draw(),
            New("Product and tests", $"Overall {scale.Noun}")
                .Add(Line("Product", point => OverallOf(point.Product)))
                .Add(Line("Tests", point => OverallOf(point.Tests)))
                .Draw(),
            New("Size", "Thousands of statements")
                .Add(Line("All code", point => point.Totals.Tally.Statements / 1000.0))
                .Draw(),
            New("Findings", "Findings")
                .Add(Line("All", point => point.Findings))
                .Add(Line("Warnings", point => point.Warnings))
                .Draw(),
        ];
    }
}
