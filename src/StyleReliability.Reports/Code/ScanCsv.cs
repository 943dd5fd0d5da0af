using StyleReliability.Metrics.Results;
using StyleReliability.Reliability.Formulas;
using StyleReliability.Scanning;
using StyleReliability.Scanning.Measuring;

namespace StyleReliability.Reports.Code;

/// <summary>A row for each file, with its scores and the predictors of the linear defect model.</summary>
internal static class ScanCsv
{
    private const string Header =
        "path,project,lines,statements,procedures,overall,modularity,structure,readability,findings,volume";

    private static readonly string[] CoverageColumns = ["lineCoverage", "branchCoverage"];

    public static IEnumerable<string> Lines(ScanResult result) =>
        result
            .Scan.Files.Select(file => Row(file, result))
            .Prepend(
                string.Join(
                    ',',
                    [
                        Header,
                        .. LinearModel.ScanPredictors,
                        "test",
                        .. result.Coverage is null ? [] : CoverageColumns,
                        RatingColumns.Header,
                        .. LinearModel.CallPredictors,
                    ]
                )
            );

    private static string Row(ScannedFile file, ScanResult result)
    {
        var measure = file.Measure;
        var counts = file.Counts();
        var covered = result.Coverage?.Find(file);
        object?[] coverage = result.Coverage is null ? [] : [covered?.Lines.Percent, covered?.Branches.Percent];
        return Escape.Row([
            file.Path,
            file.Source.Project.Name,
            measure.Lines,
            measure.Statements,
            measure.Procedures.Count,
            .. ScoreMinimum.Categories.Select(measure.Tally().Score),
            measure.Findings.Count(finding => result.Findings.IsNew(file, finding)),
            measure.Halstead.Volume,
            counts.LogicalOperators,
            counts.Branches,
            counts.Calls,
            counts.Arithmetic,
            counts.Assignments,
            counts.Comments,
            file.IsTest ? "true" : "false",
            .. coverage,
            .. RatingColumns.Cells(file.Ratings),
            counts.SystemCalls,
            counts.InputOutput,
        ]);
    }
}
