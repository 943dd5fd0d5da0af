using StyleReliability.Metrics.Configuration;
using StyleReliability.Metrics.Results;
using StyleReliability.Scanning.Gates;
using StyleReliability.Scanning.Measuring;
using StyleReliability.Scanning.Sources;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reports.Code;

/// <summary>A scan in words: the gate and the scores, and then the places that cost the most.</summary>
internal sealed class ScanDocument(GatedScan result, Verbosity audience)
{
    private const int FewPlaces = 6;
    private const int FewFixes = 3;
    private const int MaxMessageLength = 140;

    private static readonly string[] ScoreNames = ["Overall", "Modularity", "Structure", "Readability"];

    private readonly Scan scan = result.Scan;

    public static IEnumerable<string> ScoreColumns => ScoreNames.Select(name => ">" + name);

    private int MaxRows => audience == Verbosity.Short ? FewPlaces : int.MaxValue;

    public static string[] Scores(Tally tally) =>
        [.. ScoreMinimum.Categories.Select(category => $"{tally.Score(category):0.0}")];

    public static Figures Headline(Tally tally) =>
        new([.. ScoreNames.Zip(Scores(tally), (name, score) => new Figure(name, score))]);

    public static string Explain(GateFailure failure)
    {
        var fixes = failure.Fixes.Select(fix => $"{fix.Place} {fix.Finding.Rule}").ToList();
        if (fixes.Count == 0)
            return $"Gate failed: {failure.Message}.";

        return $"Gate failed: {failure.Message}. {CountOf(fixes.Count, "fix")} would pass it: "
            + $"{FirstFew(fixes, FewFixes)}.";
    }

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
        foreach (var note in result.Coverage?.Notes ?? [])
            yield return note;

        if (result.NewlyVisible.Count + result.WaivedMinimums.Count > 0)
            yield return Adoption(result);
    }

    private static string Adoption(GatedScan result)
    {
        var waived = result.WaivedMinimums.ConvertAll(minimum => minimum.Name);
        var scores =
            waived.Count > 0 ? $" The {Join(waived)} minimum is met only as that edition scores the code." : "";
        return $"The baseline is from an earlier edition of the rules, so {CountOf(result.NewlyVisible.Count, "newly visible finding")} "
            + $"cannot fail the gate.{scores} To adopt them, scan with --write-baseline FILE.";
    }

    public Document Build()
    {
        var document = new Document("Code scores")
        {
            Verdict(),
            Headline(result.Totals.Tally),
            Extent(),
            ProductAndTests(),
            Movement(),
            new Bullets([.. Caveats(result)]),
        };

        // On a page, the explorer's long tables would bury what was asked for.
        var body = Body().Concat(Listed(result.NewlyVisible, "newly visible findings"));
        document.Add(audience == Verbosity.Page ? Requested().Concat(body) : body.Concat(Requested()));
        document.Add(ClassicSection.Parts(result));
        if (audience != Verbosity.Short && scan.Skipped.Count > 0)
        {
            document.Add([
                new Heading("Skipped"),
                new TablePart(["File", "Reason"], [.. scan.Skipped.Select(file => new[] { file.Path, file.Reason })]),
            ]);
        }

        if (audience == Verbosity.Short && result.NewFindings.Count > 0)
        {
            document.Add("--details lists every finding, and 'stylerel explain RULE' says how to fix one.");
        }

        return document;
    }

    private IEnumerable<DocumentPart> Requested() =>
        [
            .. CoverageSection.From(result)?.Parts(audience) ?? [],
            .. CopiesSection.From(result)?.Parts(audience) ?? [],
            .. DesignSection.From(result)?.Parts(audience) ?? [],
        ];

    private IEnumerable<DocumentPart> Body()
    {
        if (audience == Verbosity.Page)
            return [new Heading("Where the points are"), new Explorer(ExplorerData.Of(result))];
        var isOverview = audience == Verbosity.Short && result.Baseline is null && result.Change is null;
        return Projects().Concat(isOverview ? Places() : Listed(result.NewFindings, "findings"));
    }

    private IEnumerable<DocumentPart> Verdict()
    {
        if (result.Failures.Count > 0)
            return result.Failures.Select(failure => new Lead(Explain(failure), Tone.Bad));
        if (!result.Gate.IsSet)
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
        var totals = result.Totals;
        var size =
            $"{CountOf(totals.Files, "file")}, {CountOf(totals.Lines, "line")}, "
            + $"{CountOf(totals.Tally.Statements, "statement")} in {CountOf(totals.Procedures, "procedure")}";
        var modularity = result.Mu is { } mu ? $"; μ = {mu:0.00}" : "";
        var label = result.Baseline is null ? "Findings" : "New findings";
        return $"{size}{modularity}. {label}: {Severities()}.{LeftOut()}";
    }

    private string Severities()
    {
        var counts = new List<string>();
        foreach (var level in new[] { Severity.Error, Severity.Warning, Severity.Suggestion })
        {
            var count = result.NewFindings.Count(found => found.Finding.Severity == level);
            if (count > 0)
                counts.Add(CountOf(count, KebabCase(level)));
        }

        return counts.Count > 0 ? Join(counts) : "none";
    }

    private string LeftOut()
    {
        var left = new List<string>();
        if (result.Suppressed > 0)
            left.Add(CountOf(result.Suppressed, "suppressed finding"));
        if (result.GeneratedLines > 0)
            left.Add(CountOf(result.GeneratedLines, "generated line"));
        if (result.MigrationLines > 0)
            left.Add(CountOf(result.MigrationLines, "line") + " of Entity Framework migrations");
        if (result.FilesSkippedAs(SkippedFile.FromPackage) is > 0 and var packaged)
            left.Add(CountOf(packaged, "file") + " from NuGet packages");
        if (result.FilesSkippedAs(SkippedFile.Test) is > 0 and var tests)
            left.Add(CountOf(tests, "file") + " of test code");
        if (result.InactiveLines > 0)
            left.Add(CountOf(result.InactiveLines, "line") + " under inactive #if");
        return left.Count > 0 ? $" Left out: {Join(left)}." : "";
    }

    private IEnumerable<DocumentPart> ProductAndTests()
    {
        static string[] Row(string name, Totals totals) =>
            [name, $"{totals.Tally.Statements:N0}", .. Scores(totals.Tally)];
        if (result.Tests.Files == 0 || result.Product.Files == 0)
            return [];
        return
        [
            new TablePart(
                ["Code", ">Statements", .. ScoreColumns],
                [Row("Product", result.Product), Row("Tests", result.Tests)]
            ),
        ];
    }

    private IEnumerable<DocumentPart> Movement()
    {
        if (result.Change is { } change)
        {
            var moves = ScoreMinimum.Categories.Select(
                (category, i) => $"{ScoreNames[i].ToLowerInvariant()} {result.Move(category):+0.0;-0.0;+0.0}"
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
            $"The baseline holds {CountOf(result.Known, "known finding")}."
                + (
                    gone.Count > 0
                        ? $" {gone.Count:N0} fixed: {FirstFew(gone, FewFixes)}. --prune-baseline removes them."
                        : ""
                )
        );
    }

    private IEnumerable<DocumentPart> Projects()
    {
        var projects = result.Projects;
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
        var places = result.Places().Take(MaxRows).Select(Describe).ToList();
        return places.Count == 0 ? [] : [new Heading("Where the most points go"), new Bullets(places)];
    }

    public static string Describe(DeclarationFindings place)
    {
        var worst = place.Findings[0];
        var rules = string.Join(", ", place.Findings.Select(found => found.Finding.Rule).Distinct());
        var problem = Truncate(worst.Finding.Message.Split("; ")[0], MaxMessageLength);
        return $"{worst.Place} costs {CountOf((double)place.Points, "point")} ({rules}). {problem}.";
    }

    private IEnumerable<DocumentPart> Listed(List<FileFinding> findings, string what)
    {
        var ordered =
            audience == Verbosity.Short ? [.. findings.OrderByDescending(found => found.Finding.Severity)] : findings;
        var rows = ordered
            .Take(audience == Verbosity.Short ? 2 * FewPlaces : MaxRows)
            .Select(found =>
                new[]
                {
                    found.Place,
                    found.Finding.Rule,
                    KebabCase(found.Finding.Severity),
                    $"{found.Finding.Points:0.##}",
                    found.Finding.Message,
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
