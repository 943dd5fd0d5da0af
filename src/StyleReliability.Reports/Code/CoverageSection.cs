using StyleReliability.Scanning;
using StyleReliability.Scanning.Analyses.Coverage;
using StyleReliability.Scanning.Measuring.Summaries;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reports.Code;

/// <summary>What the tests reach, and what to test next.</summary>
internal sealed class CoverageSection(TestCoverage coverage)
{
    private const int Few = 5;
    private const int OpenOnPage = 10;
    private const int Many = 100;
    private const int NamedRanges = 4;

    public static CoverageSection? From(ScanResult result) => result.Coverage is { } coverage ? new(coverage) : null;

    public string Reach
    {
        get
        {
            var lines = coverage.Lines;
            var scope = coverage.IsOfChange ? "changed" : "measured";
            if (lines.Total == 0)
                return $"No {scope} line has code to cover.";

            var branches =
                coverage.Branches.Total == 0
                    ? ""
                    : $" and take {(coverage.IsLowerBound ? "at least " : "")}{coverage.Branches} of the branches";
            var rest =
                coverage.NotMeasured.Count == 0
                    ? ""
                    : $"; {CountOf(coverage.NotMeasured.Count, "file")} with code went unmeasured";
            var doubt = coverage.Stale.Count == 0 ? "" : " That is by a stale report.";
            return $"The tests reach {lines} of the {scope} lines ({lines.Covered:N0} of {lines.Total:N0}){branches}{rest}.{doubt}";
        }
    }

    public IEnumerable<DocumentPart> Parts(Verbosity verbosity)
    {
        var listed = verbosity switch
        {
            Verbosity.Short => Few,
            Verbosity.Page => OpenOnPage,
            _ => Many,
        };
        var parts = Parts("What to test next", coverage.TestNext.Take(listed));
        return verbosity == Verbosity.Page && coverage.TestNext.Take(listed..Many).ToList() is [_, ..] rest
            ? parts.Append(new Fold($"The next {rest.Count}", [Table(rest)]))
            : parts;
    }

    public IEnumerable<DocumentPart> Parts(string title, IEnumerable<ProcedureCoverage> next)
    {
        var table = Table([.. next]);
        return [new Heading(table.Rows.Count > 0 ? title : "Coverage"), new Paragraph(Reach), table];
    }

    private static TablePart Table(List<ProcedureCoverage> next) =>
        new([">CRAP", ">Lines", ">Branches", ">Paths", "Procedure", "Untested lines"], next.ConvertAll(Row))
        {
            Links = next.ConvertAll(one => new SourceLink(one.File.Path, one.Procedure.Line)),
        };

    private static string[] Row(ProcedureCoverage one)
    {
        var paths = $"{one.Paths.Count:N0}{(one.Paths.Count == PathCount.Limit ? "+" : "")}";
        var gaps = one.UntestedLines.Count > 0 ? Runs(one.UntestedLines) : $"a branch at {Runs(one.PartlyTestedLines)}";
        return
        [
            $"{one.Crap:N0}",
            $"{one.Lines}",
            $"{one.Branches}",
            paths,
            one.Procedure.Name,
            $"{one.File.Path}: {gaps}",
        ];
    }

    private static string Runs(List<int> lines)
    {
        var runs = lines.Index().GroupBy(pair => pair.Item - pair.Index, pair => pair.Item);
        return FirstFew(
            [.. runs.Select(run => run.Count() == 1 ? $"{run.First()}" : $"{run.First()}-{run.Last()}")],
            NamedRanges
        );
    }
}
