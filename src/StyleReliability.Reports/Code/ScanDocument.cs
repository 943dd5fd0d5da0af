using StyleReliability.Gating;
using StyleReliability.Scanning;
using StyleReliability.Scanning.Measuring;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reports.Code;

/// <summary>A scan in words: the gate and the ratings, and then the places most worth fixing.</summary>
internal sealed class ScanDocument(ScanResult result, Judgement judgement, CodeScale scale, Verbosity verbosity)
{
    private const int FewPlaces = 6;

    private int MaxRows => verbosity == Verbosity.Short ? FewPlaces : int.MaxValue;

    public Document Build()
    {
        var sections = new ScanSections(result, judgement, scale);
        var document = new Document(sections.Title)
        {
            sections.Verdict(),
            sections.Figures(),
            sections.Background(),
            sections.Scope,
            sections.BaselineState(),
            sections.Caveats(),
            Body(),
            Listed(result.Findings.NewlyVisible, "newly visible findings"),
            sections.Checks(verbosity),
            ClassicSection.Parts(result),
            verbosity == Verbosity.Short ? [] : sections.Skipped(),
        };
        if (verbosity == Verbosity.Short && result.Findings.New.Count > 0)
        {
            document.Add("--details lists every finding, and 'stylerel explain RULE' says how to fix one.");
        }

        return document;
    }

    private IEnumerable<DocumentPart> Body()
    {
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

    private static DocumentPart[] Titled(string title, IEnumerable<ListedPlace> places) =>
        places.Select(place => place.ToString()).ToList() is [_, ..] all ? [new Heading(title), new Bullets(all)] : [];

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
