using StyleReliability.Cli.Gates;
using StyleReliability.Cli.Sources;

namespace StyleReliability.Cli.Reports.Code;

/// <summary>A scan in words: the gate and the scores, and then the places that cost the most.</summary>
internal sealed class ScanDocument(GatedScan result, Audience audience)
{
    private const int FewPlaces = 6;
    private const int FewFixes = 3;
    private const int LongestMessage = 140;

    private static readonly string[] ScoreNames = ["Overall", "Modularity", "Structure", "Readability"];

    private readonly Scan scan = result.Scan;

    public static IEnumerable<string> ScoreColumns => ScoreNames.Select(name => ">" + name);

    private int Most => audience == Audience.Glance ? FewPlaces : int.MaxValue;

    public static string[] Scores(Tally tally) =>
        [.. ScoreMinimum.Categories.Select(category => $"{tally.Score(category):0.0}")];

    public static Figures Headline(Tally tally) =>
        new([.. ScoreNames.Zip(Scores(tally), (name, score) => new Figure(name, score))]);

    public static string Explain(GateFailure failure) =>
        $"Gate failed: {failure.Message}. "
        + $"{Counted(failure.Fixes.Count, "fix")} would pass it: {FirstFew([.. failure.Fixes.Select(fix => $"{fix.Place} {fix.Finding.Rule}")], FewFixes)}.";

    /// <summary>What makes the scores less than the whole truth.</summary>
    public static IEnumerable<string> Caveats(GatedScan result)
    {
        var faults = result
            .Scan.Skipped.Where(file => file.IsFault)
            .Select(file => $"{file.Path} ({file.Reason})")
            .ToList();
        var broken = result
            .Scan.Files.Where(file => file.SyntaxError is not null)
            .Select(file => $"{file.Path}:{file.SyntaxError}")
            .ToList();
        if (faults.Count > 0)
            yield return $"Skipped, and not in the scores: {FirstFew(faults, FewPlaces)}.";
        if (broken.Count > 0)
            yield return $"Syntax errors, measured as far as they parse: {FirstFew(broken, FewPlaces)}.";
        foreach (var note in result.Scan.Notes)
            yield return Sentence(note);
    }

    public Document Build()
    {
        var tally = scan.Tally;
        var document = new Document("Code scores")
        {
            Verdict(),
            Headline(tally),
            Extent(tally),
            Movement(tally),
            new Bullets([.. Caveats(result)]),
        };
        if (audience == Audience.Page)
            document.Add([new Heading("Where the points are"), new Explorer(ExplorerData.Of(result))]);
        else
            document.Add(
                Projects()
                    .Concat(
                        audience == Audience.Glance && result.Baseline is null && result.Change is null
                            ? Places()
                            : Findings()
                    )
            );
        document.Add(ClassicSection.Parts(result));
        if (audience != Audience.Glance && scan.Skipped.Count > 0)
        {
            document.Add([
                new Heading("Skipped"),
                new Grid(["File", "Reason"], [.. scan.Skipped.Select(file => new[] { file.Path, file.Reason })]),
            ]);
        }

        if (audience == Audience.Glance && result.Fresh.Count > 0)
        {
            document.Add("--details lists every finding, and 'stylerel explain RULE' says how to fix one.");
        }

        return document;
    }

    private IEnumerable<Part> Verdict()
    {
        var unmeasured = scan.Skipped.Count(file => file.IsFault);
        if (result.Failures.Count > 0)
            return result.Failures.Select(failure => new Lead(Explain(failure), Tone.Bad));
        return result.Gate.IsSet
            ?
            [
                new Lead(
                    unmeasured == 0 ? "Gate passed." : $"Gate passed, with {Counted(unmeasured, "file")} skipped.",
                    Tone.Good
                ),
            ]
            : [];
    }

    private string Extent(Tally tally)
    {
        string[] Of(Severity level) =>
            result.Fresh.Count(found => found.Finding.Severity == level) is > 0 and var count
                ? [Counted(count, Dashed(level))]
                : [];
        static string[] Some(int count, string text) => count > 0 ? [text] : [];
        var lines = scan.Files.Sum(file => file.Measure.Lines);
        var procedures = scan.Files.Sum(file => file.Measure.Procedures.Count);
        string[] found = [.. Of(Severity.Error), .. Of(Severity.Warning), .. Of(Severity.Suggestion)];
        string[] left =
        [
            .. Some(result.Suppressed, Counted(result.Suppressed, "suppressed finding")),
            .. Some(result.GeneratedLines, Counted(result.GeneratedLines, "generated line")),
            .. Some(result.InactiveLines, Counted(result.InactiveLines, "line") + " under inactive #if"),
        ];
        return $"{Counted(scan.Files.Count, "file")}, {Counted(lines, "line")}, {Counted(tally.Statements, "statement")} in {Counted(procedures, "procedure")}"
            + (result.Mu is { } mu ? $"; μ = {mu:0.00}. " : ". ")
            + $"{(result.Baseline is null ? "Findings" : "New findings")}: {(found.Length > 0 ? Join(found) : "none")}."
            + (left.Length > 0 ? $" Left out: {Join(left)}." : "");
    }

    private IEnumerable<Part> Movement(Tally tally)
    {
        if (result.Change is { } change)
        {
            var moves = ScoreMinimum.Categories.Select(
                (category, i) =>
                    $"{ScoreNames[i].ToLowerInvariant()} {tally.Score(category) - change.Before.Score(category):+0.0;-0.0;+0.0}"
            );
            yield return new Paragraph(
                scan.Files.Count == 0
                    ? $"No procedure has changed since {change.Reference}."
                    : $"These are the procedures that changed since {change.Reference}. Their scores moved by: {string.Join(", ", moves)}."
            );
        }

        if (result.Baseline is not { } baseline)
            yield break;
        var gone = baseline.Fixed.ConvertAll(entry => $"{entry.Rule} in {entry.File}");
        yield return new Paragraph(
            $"The baseline holds {Counted(result.Known, "known finding")}."
                + (
                    gone.Count > 0
                        ? $" {gone.Count:N0} fixed: {FirstFew(gone, FewFixes)}. --prune-baseline removes them."
                        : ""
                )
        );
    }

    private IEnumerable<Part> Projects()
    {
        var projects = scan
            .Projects.Select(files => new { files.First().Source.Project.Name, Tally = Scan.TallyOf(files) })
            .ToList();
        if (projects.Count < 2)
            return [];
        var rows = projects
            .OrderByDescending(project => project.Tally.Points)
            .Take(Most)
            .Select(project => (string[])[project.Name, $"{project.Tally.Statements:N0}", .. Scores(project.Tally)]);
        var title = projects.Count > Most ? $"The {Most} of {projects.Count} projects that cost the most" : "Projects";
        return [new Heading(title), new Grid(["Project", ">Statements", .. ScoreColumns], [.. rows])];
    }

    private IEnumerable<Part> Places()
    {
        var places = result
            .Fresh.GroupBy(found => $"{found.File.Path}\n{found.Finding.Type}\n{found.Finding.Procedure}")
            .Select(same => same.OrderByDescending(found => found.Finding.Points).ToList())
            .OrderByDescending(same => same.Sum(found => found.Finding.Points))
            .Take(Most)
            .ToList();
        string Describe(List<Located> same) =>
            $"{same[0].Place} costs {Counted((double)same.Sum(found => found.Finding.Points), "point")}"
            + $" ({string.Join(", ", same.Select(found => found.Finding.Rule).Distinct())}). {Cut(same[0].Finding.Message.Split("; ")[0], LongestMessage)}.";
        return places.Count == 0
            ? []
            : [new Heading("Where the most points go"), new Bullets(places.ConvertAll(Describe))];
    }

    private IEnumerable<Part> Findings()
    {
        var ordered =
            audience == Audience.Glance
                ? [.. result.Fresh.OrderByDescending(found => found.Finding.Severity)]
                : result.Fresh;
        var rows = ordered
            .Take(audience == Audience.Glance ? 2 * FewPlaces : Most)
            .Select(found =>
                new[]
                {
                    found.Place,
                    found.Finding.Rule,
                    Dashed(found.Finding.Severity),
                    $"{found.Finding.Points:0.##}",
                    found.Finding.Message,
                }
            )
            .ToList();
        var title = rows.Count < ordered.Count ? $"{rows.Count} of {ordered.Count:N0} findings" : "Findings";
        return rows.Count == 0
            ? []
            : [new Heading(title), new Grid(["Place", "Rule", "Severity", ">Points", "Message"], rows)];
    }
}
