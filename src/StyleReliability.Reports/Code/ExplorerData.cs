using StyleReliability.Metrics.Configuration;
using StyleReliability.Metrics.Results;
using StyleReliability.Reports.Contracts;
using StyleReliability.Scanning;
using StyleReliability.Scanning.Analyses.Coverage.Reading;
using StyleReliability.Scanning.Measuring;

namespace StyleReliability.Reports.Code;

/// <summary>
/// The tree of projects, files and procedures that a page explores, in the compact form that <c>explorer.js</c>
/// describes.
/// </summary>
internal sealed class ExplorerData(ScanResult result)
{
    private const int MaxFindings = 15_000;

    private readonly OrderedDictionary<string, int> messages = [];

    // A page stays small by listing only the costliest findings. The scores still count them all.
    private readonly HashSet<Finding> listed = new(
        result.Findings.New.Select(item => item.Finding).OrderByDescending(finding => finding.Points).Take(MaxFindings),
        ReferenceEqualityComparer.Instance
    );

    public static ExplorerJson Create(ScanResult result) => new ExplorerData(result).Build();

    private static object[] Place(
        string name,
        Tally tally,
        double[] figures,
        IEnumerable<object[]> inside,
        IEnumerable<object[]> findings,
        (Ratio Lines, Ratio Branches)? covered = null
    )
    {
        var scores = ScoreMinimum.Categories.Select(category => Math.Round(tally.Score(category), 1)).ToArray();
        object[] place = [name, tally.Statements, scores, figures, inside.ToArray(), findings.ToArray()];
        return covered is var (lines, branches)
            ? [.. place, new[] { lines.Covered, lines.Total, branches.Covered, branches.Total }]
            : place;
    }

    private ExplorerJson Build()
    {
        var projects = result.Totals.Projects.Select(project =>
            Place(
                project.Name,
                project.Totals.Tally,
                [project.Totals.Files, project.Totals.Lines],
                project.Files.Select(FileRow),
                [],
                result.Coverage?.Sum(project.Files)
            )
        );
        var title =
            listed.Count < result.Findings.New.Count
                ? $"All code, with the {listed.Count:N0} costliest findings"
                : "All code";
        ExplorerLevelJson[] levels =
        [
            new("Project", ["Files", "Lines"]),
            new("File", ["Lines", "Volume"]),
            new("Procedure", ["Line", "Cyclomatic", "Cognitive", "Volume"]),
        ];
        var root = Place(title, result.Totals.All.Tally, [], projects, []);
        return new(root, levels, Enum.GetValues<Severity>(), messages.Keys, HasCoverage: result.Coverage is not null);
    }

    private object[] FileRow(ScannedFile file)
    {
        var findings = file.Measure.Findings.Where(listed.Contains).ToLookup(finding => finding.Procedure);
        var lines = new SourceLines(file);
        IEnumerable<object[]> Findings(int owner) => findings[owner].Select(finding => FindingRow(finding, lines));
        var tallies = file.Measure.ProcedureTallies();
        var procedures = file.Measure.Procedures.Select(
            (one, i) =>
                Place(
                    one.Name,
                    tallies[i],
                    [one.Line, one.Cyclomatic, one.Cognitive, Math.Round(one.Halstead.Volume)],
                    [],
                    Findings(i),
                    CoverageOf(file, one)
                )
        );
        return Place(
            file.Path,
            file.Measure.Tally(),
            [file.Measure.Lines, Math.Round(file.Measure.Halstead.Volume)],
            procedures,
            Findings(-1),
            result.Coverage?.Sum([file])
        );
    }

    private object[] FindingRow(Finding finding, SourceLines lines)
    {
        messages.TryAdd(finding.Message, messages.Count);
        var line = finding.Start.Line;
        return [line, finding.Rule, (int)finding.Severity, finding.Points, messages[finding.Message], lines[line]];
    }

    private (Ratio, Ratio)? CoverageOf(ScannedFile file, ProcedureMeasure procedure) =>
        result.Coverage?.Find(file)?.Find(procedure) is { } own ? (own.Lines, own.Branches) : null;
}
