using StyleReliability.Gating;
using StyleReliability.Metrics.Configuration;
using StyleReliability.Scanning;
using StyleReliability.Scanning.Changes;
using StyleReliability.Scanning.Measuring;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reports.Code;

/// <summary>A scan in words: the gate and the ratings, and then the places most worth fixing.</summary>
internal sealed class ScanDocument(ScanResult result, Judgement judgement, CodeScale scale, Verbosity verbosity)
{
    private const int FewPlaces = 6;
    private const int FewFixes = 3;

    private readonly Scan scan = result.Scan;

    private int MaxRows => verbosity == Verbosity.Short ? FewPlaces : int.MaxValue;

    public Document Build()
    {
        var document = new Document($"Code {scale.Noun}s")
        {
            Verdict(),
            scan.Files.Count == 0 ? [] : new DocumentPart[] { scale.Headline(result.Totals.All) },
            scale.IsRatings && result.Change is null ? RatingWording.Scale : null,
            GatedScores(),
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
            return [.. Places(), new Heading("Explore the code"), new Explorer(ExplorerData.Create(result, scale))];
        var isOverview = verbosity == Verbosity.Short && result.Baseline is null && result.Change is null;
        var preexisting = result.Findings.New.Except(result.Findings.Failing).ToList();
        return isOverview
            ? [.. Projects(), .. Places()]
            :
            [
                .. Projects(),
                .. Listed(result.Findings.Failing, "findings"),
                .. Listed(preexisting, "findings from before the change, which fail no gate"),
                .. OtherLowRatings(),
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

    // A reader who set a least score has asked for the scores too.
    private string? GatedScores()
    {
        if (!scale.IsRatings || judgement.Find<ScoreTarget>() is null)
            return null;

        var scores = CodeScale.Names.Zip(CodeScale.Scores.Cells(result.Totals.All), (name, score) => $"{name} {score}");
        return $"Scores, from 0 to 100: {string.Join(", ", scores).ToLowerInvariant()}.";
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
        string[] Row(string name, Totals totals) => [name, $"{totals.Tally.Statements:N0}", .. scale.Cells(totals)];
        if (result.Totals.Tests.Files == 0 || result.Totals.Product.Files == 0)
            return [];
        return
        [
            new TablePart(
                ["Code", ">Statements", .. CodeScale.Columns],
                [Row("Product", result.Totals.Product), Row("Tests", result.Totals.Tests)]
            ),
        ];
    }

    private IEnumerable<DocumentPart> Movement()
    {
        if (result.Change is { } change)
            yield return new Paragraph(Describe(change));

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

    private string Describe(ChangedCode change)
    {
        if (scan.Files.Count == 0)
            return $"No procedure has changed since {change.Reference}.";

        var changed = $"These are the procedures that changed since {change.Reference}.";
        if (!scale.IsRatings)
            return $"{changed} Their scores moved by: {CodeScale.ListChanges(change.ScoreChange)}.";
        return change.RatingsChange is { } moved
            ? $"{changed} Their ratings moved by: {CodeScale.ListChanges(moved.In)}. "
                + "Half of their modularity is that of their types."
            : $"{changed} There are no earlier ones to compare their ratings with.";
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
                .. scale.Cells(project.Totals),
                .. Covered(project).Take(covered.Length),
            ];
        double Cost(Totals totals) => scale.IsRatings ? totals.Ratings.Loss : (double)totals.Tally.Points;
        var rows = projects.OrderByDescending(project => Cost(project.Totals)).Take(MaxRows).Select(Row);
        var title =
            projects.Count > MaxRows ? $"The {MaxRows} of {projects.Count} projects that cost the most" : "Projects";
        return
        [
            new Heading(title),
            new TablePart(["Project", ">Statements", .. CodeScale.Columns, .. covered], [.. rows]),
        ];
    }

    private DocumentPart[] Places()
    {
        var places = new PlacesSection(result);
        return scale.IsRatings
            ? Titled("Most worth fixing", places.MostWorthFixing().Take(FewPlaces))
            : Titled("Where the most points go", places.Costliest().Take(FewPlaces));
    }

    // Beside a baseline, a short report is about what is new.
    private DocumentPart[] OtherLowRatings() =>
        scale.IsRatings && (verbosity != Verbosity.Short || result.Change is not null)
            ? Titled("Other low ratings", new PlacesSection(result).LowWithoutFinding().Take(MaxRows))
            : [];

    private static DocumentPart[] Titled(string title, IEnumerable<string> items) =>
        items.ToList() is [_, ..] all ? [new Heading(title), new Bullets(all)] : [];

    private IEnumerable<DocumentPart> Listed(List<FileFinding> findings, string what)
    {
        var groups = FindingGroup.Gather(findings);
        var shown =
            verbosity == Verbosity.Short
                ? [.. groups.OrderByDescending(group => group.Severity).Take(2 * FewPlaces)]
                : groups;
        var messages =
            scale.IsRatings && verbosity == Verbosity.Detailed
                ? new PlacesSection(result).WithRatings(shown)
                : shown.Select(FindingWording.Message);
        var rows = shown
            .Zip(messages, (group, message) =>
                new[]
                {
                    group.First.Place,
                    string.Join(", ", group.Rules),
                    KebabCase(group.Severity),
                    $"{group.Points:0.##}",
                    message,
                }
            )
            .ToList();
        var title =
            shown.Count < groups.Count
                ? $"{shown.Sum(group => group.Findings.Count)} of {findings.Count:N0} {what}"
                : char.ToUpperInvariant(what[0]) + what[1..];
        return rows.Count == 0
            ? []
            : [new Heading(title), new TablePart(["Place", "Rule", "Severity", ">Points", "Message"], rows)];
    }
}
