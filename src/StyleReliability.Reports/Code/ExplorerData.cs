using StyleReliability.Metrics.Configuration;
using StyleReliability.Metrics.Rating;
using StyleReliability.Metrics.Results;
using StyleReliability.Metrics.Rules.Design;
using StyleReliability.Reports.Contracts;
using StyleReliability.Scanning;
using StyleReliability.Scanning.Analyses.Coverage.Reading;
using StyleReliability.Scanning.Measuring;

namespace StyleReliability.Reports.Code;

/// <summary>
/// The tree of projects, files and procedures that a page explores, in the compact form that <c>places.js</c>
/// describes.
/// </summary>
internal sealed class ExplorerData(ScanResult result, CodeScale scale)
{
    private const int MaxFindings = 15_000;
    private const int NoMessage = -1;

    private readonly OrderedDictionary<string, int> messages = [];

    // A page stays small by listing only the new and the costliest findings. The scores still count them all.
    private readonly HashSet<Finding> listed = new(
        result
            .Scan.Findings.OrderByDescending(item => result.Findings.IsNew(item.File, item.Finding))
            .ThenByDescending(item => item.Finding.Points)
            .Select(item => item.Finding)
            .Take(MaxFindings),
        ReferenceEqualityComparer.Instance
    );

    /// <summary>The explorer, and the source that it shows.</summary>
    public static DocumentPart[] Parts(ScanResult result, CodeScale scale)
    {
        var marks = new SourceMarks(result, scale);
        return
        [
            new Explorer(new ExplorerData(result, scale).Build(marks)),
            new SourceCode(() => SourceCodeData.Usual.Read(marks.FilesByWorth())),
        ];
    }

    private ExplorerJson Build(SourceMarks marks)
    {
        var projects = result.Totals.Projects.Select(project => new Place(
            project.Name,
            project.Totals.Tally.Statements,
            scale.Figures(project.Totals)
        )
        {
            Measures = [project.Totals.Files, project.Totals.Lines],
            Inside = project.Files.Select(FileRow),
            Covered = result.Coverage?.Sum(project.Files),
        });
        var scope = result.Change is null ? "All code" : "The changed code";
        var title =
            listed.Count < result.Scan.Findings.Count() ? $"{scope}, with {listed.Count:N0} of its findings" : scope;
        ExplorerLevelJson[] levels =
        [
            new("Project", ["Files", "Lines"]),
            new("File", ["Lines", "Volume"]),
            new("Procedure", ["Line", "Cyclomatic", "Cognitive", "Volume"]),
        ];
        var all = result.Totals.All;
        var root = new Place(title, all.Tally.Statements, scale.Figures(all)) { Inside = projects }.ToRow();
        return new(
            root,
            levels,
            Enum.GetValues<Severity>(),
            messages.Keys,
            HasCoverage: result.Coverage is not null,
            new(scale.Noun, scale.Bands),
            marks.Marks(),
            marks.Copies()
        );
    }

    private Place FileRow(ScannedFile file)
    {
        var own = file.Measure.Findings.Where(listed.Contains).Select(finding => new FileFinding(file, finding));
        var groups = own.GroupBy(StatusOf)
            .SelectMany(FindingGroup.Gather)
            .ToLookup(group => group.First.Finding.Procedure);
        Place ProcedureRow(double[] figures, int index)
        {
            var one = file.Measure.Procedures[index];
            return new(one.Name, one.Statements, figures)
            {
                Measures = [one.Line, one.Cyclomatic, one.Cognitive, Math.Round(one.Halstead.Volume)],
                Findings = groups[index].Select(FindingRow),
                Covered = CoverageOf(file, one),
            };
        }

        return new(file.Path, file.Measure.Statements, scale.Figures(file))
        {
            Measures = [file.Measure.Lines, Math.Round(file.Measure.Halstead.Volume)],
            Inside = scale.FiguresOfProcedures(file).Select(ProcedureRow),
            Findings = groups[-1].Select(FindingRow),
            Advice = AdviceOn(new FileRatings(file.Measure)),
            Covered = result.Coverage?.Sum([file]),
        };
    }

    private object[] FindingRow(FindingGroup group)
    {
        var first = group.First.Finding;
        return
        [
            first.Start.Line,
            string.Join(", ", group.Rules),
            (int)group.Severity,
            group.Points,
            NumberOf(FindingWording.Message(group)),
            StatusOf(group.First),
            FindingWording.Cuts(group),
            first.Rule == CopiedCode.Instance.Id ? first.End.Line : 0,
        ];
    }

    private string StatusOf(FileFinding item)
    {
        if (result.Findings.IsKnown(item.File, item.Finding))
            return "in the baseline";
        if (result.Findings.IsNewlyVisible(item.Finding))
            return "newly visible";
        return result.Findings.IsPreexisting(item.File, item.Finding) ? "from before the change" : "";
    }

    private int AdviceOn(FileRatings file)
    {
        var ratings = file.Sum.Mean;
        if (!scale.IsRatings || !ratings.AnyIsLow)
            return NoMessage;

        var place = RatedPlace.Costliest(file.Places(), ratings.Weakest)!;
        var (cause, change) = place.AdviceOn(ratings.Weakest);
        return NumberOf($"The {ratings.Weakest.Name()} rating is held down by '{place.Name}', for {cause}; {change}.");
    }

    private int NumberOf(string message)
    {
        messages.TryAdd(message, messages.Count);
        return messages[message];
    }

    private (Ratio, Ratio)? CoverageOf(ScannedFile file, ProcedureMeasure procedure) =>
        result.Coverage?.Find(file)?.Find(procedure) is { } own ? (own.Lines, own.Branches) : null;

    /// <summary>All the code, a project, a file or a procedure.</summary>
    /// <param name="Figures">Its ratings or its scores.</param>
    private sealed record Place(string Name, int Statements, double[] Figures)
    {
        public double[] Measures { get; init; } = [];

        public IEnumerable<Place> Inside { get; init; } = [];

        public IEnumerable<object[]> Findings { get; init; } = [];

        /// <summary>The number of the message on its low rating.</summary>
        public int Advice { get; init; } = NoMessage;

        public (Ratio Lines, Ratio Branches)? Covered { get; init; }

        public object[] ToRow()
        {
            var figures = Array.ConvertAll(Figures, figure => Math.Round(figure, 1));
            var inside = Inside.Select(place => place.ToRow()).ToArray();
            object[] row = [Name, Statements, figures, Measures, inside, Findings.ToArray(), Advice];
            return Covered is var (lines, branches)
                ? [.. row, new[] { lines.Covered, lines.Total, branches.Covered, branches.Total }]
                : row;
        }
    }
}
