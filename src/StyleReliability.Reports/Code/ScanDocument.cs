using StyleReliability.Gating;
using StyleReliability.Metrics.Configuration;
using StyleReliability.Metrics.Results;
using StyleReliability.Scanning;
using StyleReliability.Scanning.Baselines;
using StyleReliability.Scanning.Measuring;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reports.Code;

/// <summary>A scan in words: the gate and the scores, and then the places that cost the most.</summary>
internal sealed class ScanDocument(ScanResult result, Judgement judgement, Verbosity verbosity)
{
    private const int FewPlaces = 6;
    private const int FewFixes = 3;
    private const int MaxMessageLength = 140;

    private static readonly string[] ScoreNames = ["Overall", "Modularity", "Structure", "Readability"];

    private readonly Scan scan = result.Scan;

    public static IEnumerable<string> ScoreColumns => ScoreNames.Select(name => ">" + name);

    private int MaxRows => verbosity == Verbosity.Short ? FewPlaces : int.MaxValue;

    public static string[] Scores(Tally tally) =>
        [.. ScoreMinimum.Categories.Select(category => $"{tally.Score(category):0.0}")];

    public static Figures Headline(Tally tally) =>
        new([.. ScoreNames.Zip(Scores(tally), (name, score) => new Figure(name, score))]);

    public Document Build()
    {
        var document = new Document("Code scores")
        {
            Verdict(),
            Headline(result.Totals.All.Tally),
            Extent(),
            ProductAndTests(),
            Movement(),
            new Bullets([.. GateWording.Caveats(result, judgement)]),
        };

        // On a page, the explorer's long tables would bury what was asked for.
        var body = Body().Concat(Listed(result.Findings.NewlyVisible, "newly visible findings"));
        document.Add(verbosity == Verbosity.Page ? Requested().Concat(body) : body.Concat(Requested()));
        document.Add(ClassicSection.Parts(result));
        if (verbosity != Verbosity.Short && scan.Skipped.Count > 0)
        {
            document.Add([
                new Heading("Skipped"),
                new TablePart(["File", "Reason"], [.. scan.Skipped.Select(file => new[] { file.Path, file.Reason })]),
            ]);
        }

        if (verbosity == Verbosity.Short && result.Findings.New.Count > 0)
        {
            document.Add("--details lists every finding, and 'stylerel explain RULE' says how to fix one.");
        }

        return document;
    }

    private IEnumerable<DocumentPart> Requested() =>
        [
            .. CoverageSection.From(result)?.Parts(verbosity) ?? [],
            .. CopiesSection.From(result)?.Parts(verbosity) ?? [],
            .. DesignSection.From(result)?.Parts(verbosity) ?? [],
        ];

    private IEnumerable<DocumentPart> Body()
    {
        if (verbosity == Verbosity.Page)
            return [new Heading("Where the points are"), new Explorer(ExplorerData.Create(result))];
        var isOverview = verbosity == Verbosity.Short && result.Baseline is null && result.Change is null;
        var preexisting = result.Findings.New.Except(result.Findings.Failing).ToList();
        return isOverview
            ? [.. Projects(), .. Places()]
            :
            [
                .. Projects(),
                .. Listed(result.Findings.Failing, "findings"),
                .. Listed(preexisting, "findings from before the change, which fail no gate"),
            ];
    }

    private IEnumerable<DocumentPart> Verdict()
    {
        if (!judgement.Passed)
            return GateWording.Failures(judgement).Select(failure => new Lead(failure, Tone.Bad));
        if (judgement.Outcomes.Count == 0)
            return [];
        var unmeasured = scan.Skipped.Count(file => file.IsFault);
        return
        [
            new Lead(
                unmeasured == 0 ? "Gate passed." : $"Gate passed, with {CountOf(unmeasured, "file")} skipped.",
                Tone.Good
            ),
        ];
    }

    private string Extent()
    {
        var totals = result.Totals.All;
        var size =
            $"{CountOf(totals.Files, "file")}, {CountOf(totals.Lines, "line")}, "
            + $"{CountOf(totals.Tally.Statements, "statement")} in {CountOf(totals.Procedures, "procedure")}";
        var modularity = result.Classic.Mu is { } mu ? $"; μ = {mu:0.00}" : "";
        var label = result is { Baseline: null, Findings.IsOfChange: false } ? "Findings" : "New findings";
        return $"{size}{modularity}. {label}: {Severities()}.{LeftOut()}";
    }

    private string Severities()
    {
        var counts = new List<string>();
        foreach (var level in new[] { Severity.Error, Severity.Warning, Severity.Suggestion })
        {
            var count = result.Findings.Failing.Count(item => item.Finding.Severity == level);
            if (count > 0)
                counts.Add(CountOf(count, KebabCase(level)));
        }

        return counts.Count > 0 ? Join(counts) : "none";
    }

    private string LeftOut()
    {
        var left = result.Totals.LeftOut;
        (int Count, string Noun, string Kind)[] counts =
        [
            (left.SuppressedFindings, "suppressed finding", ""),
            (left.GeneratedLines, "generated line", ""),
            (left.MigrationLines, "line", " of Entity Framework migrations"),
            (left.PackageFiles, "file", " from NuGet packages"),
            (left.TestFiles, "file", " of test code"),
            (left.InactiveLines, "line", " under inactive #if"),
        ];
        var parts = counts.Where(one => one.Count > 0).Select(one => CountOf(one.Count, one.Noun) + one.Kind).ToList();
        return parts.Count > 0 ? $" Left out: {Join(parts)}." : "";
    }

    private IEnumerable<DocumentPart> ProductAndTests()
    {
        static string[] Row(string name, Totals totals) =>
            [name, $"{totals.Tally.Statements:N0}", .. Scores(totals.Tally)];
        if (result.Totals.Tests.Files == 0 || result.Totals.Product.Files == 0)
            return [];
        return
        [
            new TablePart(
                ["Code", ">Statements", .. ScoreColumns],
                [Row("Product", result.Totals.Product), Row("Tests", result.Totals.Tests)]
            ),
        ];
    }

    private IEnumerable<DocumentPart> Movement()
    {
        if (result.Change is { } change)
        {
            var moves = ScoreMinimum.Categories.Select(
                (category, i) => $"{ScoreNames[i].ToLowerInvariant()} {change.ScoreChange(category):+0.0;-0.0;+0.0}"
            );
            yield return new Paragraph(
                scan.Files.Count == 0
                    ? $"No procedure has changed since {change.Reference}."
                    : $"These are the procedures that changed since {change.Reference}. Their scores moved by: "
                        + $"{string.Join(", ", moves)}."
            );
        }

        if (result.Baseline is not { } baseline)
            yield break;
        var gone = baseline.Fixed.ConvertAll(entry => $"{entry.Rule} in {entry.File}");
        yield return new Paragraph(
            $"The baseline holds {CountOf(result.Findings.KnownCount, "known finding")}."
                + (
                    gone.Count > 0
                        ? $" {gone.Count:N0} fixed: {FirstFew(gone, FewFixes)}. --prune-baseline removes them."
                        : ""
                )
        );
    }

    private IEnumerable<DocumentPart> Projects()
    {
        var projects = result.Totals.Projects;
        if (projects.Count < 2)
            return [];
        string[] Covered(ScannedProject project) =>
            result.Coverage?.Sum(project.Files) is var (lines, branches) ? [$"{lines}", $"{branches}"] : ["-", "-"];
        string[] covered = result.Coverage is null ? [] : [">Lines", ">Branches"];
        string[] Row(ScannedProject project) =>
            [
                project.Name,
                $"{project.Totals.Tally.Statements:N0}",
                .. Scores(project.Totals.Tally),
                .. Covered(project).Take(covered.Length),
            ];
        var rows = projects.OrderByDescending(project => project.Totals.Tally.Points).Take(MaxRows).Select(Row);
        var title =
            projects.Count > MaxRows ? $"The {MaxRows} of {projects.Count} projects that cost the most" : "Projects";
        return [new Heading(title), new TablePart(["Project", ">Statements", .. ScoreColumns, .. covered], [.. rows])];
    }

    private IEnumerable<DocumentPart> Places()
    {
        var places = result.Findings.NewByDeclaration().Take(MaxRows).Select(Describe).ToList();
        return places.Count == 0 ? [] : [new Heading("Where the most points go"), new Bullets(places)];
    }

    public static string Describe(DeclarationFindings place)
    {
        var worst = place.Findings[0];
        var rules = string.Join(", ", place.Findings.Select(item => item.Finding.Rule).Distinct());
        var problem = Truncate(worst.Finding.Message.Split("; ")[0], MaxMessageLength);
        return $"{worst.Place} costs {CountOf((double)place.Points, "point")} ({rules}). {problem}.";
    }

    private IEnumerable<DocumentPart> Listed(List<FileFinding> findings, string what)
    {
        var ordered =
            verbosity == Verbosity.Short ? [.. findings.OrderByDescending(item => item.Finding.Severity)] : findings;
        var rows = ordered
            .Take(verbosity == Verbosity.Short ? 2 * FewPlaces : MaxRows)
            .Select(item =>
                new[]
                {
                    item.Place,
                    item.Finding.Rule,
                    KebabCase(item.Finding.Severity),
                    $"{item.Finding.Points:0.##}",
                    item.Finding.Message,
                }
            )
            .ToList();
        var title =
            rows.Count < ordered.Count
                ? $"{rows.Count} of {ordered.Count:N0} {what}"
                : char.ToUpperInvariant(what[0]) + what[1..];
        return rows.Count == 0
            ? []
            : [new Heading(title), new TablePart(["Place", "Rule", "Severity", ">Points", "Message"], rows)];
    }
}
