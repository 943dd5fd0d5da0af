using StyleReliability.Cli.Gates;

namespace StyleReliability.Cli.Reports.Code;

/// <summary>A row for each file, with its scores and the predictors of the linear defect model.</summary>
internal static class ScanCsv
{
    public static readonly string[] Predictors =
    [
        "conditionComplexity",
        "branches",
        "calls",
        "arithmetic",
        "assignments",
        "comments",
    ];

    public static IEnumerable<string> Lines(GatedScan result)
    {
        yield return Escape.Row([
            "path",
            "project",
            "lines",
            "statements",
            "procedures",
            "overall",
            "modularity",
            "structure",
            "readability",
            "findings",
            "volume",
            .. Predictors,
        ]);
        foreach (var scanned in result.Scan.Files)
        {
            var (path, source, _, file) = scanned;
            int Sum(Func<ProcedureCounts, int> count) => file.Procedures.Sum(procedure => count(procedure.Counts));
            var tally = file.Tally();
            yield return Escape.Row([
                path,
                source.Project.Name,
                file.Lines,
                file.Statements,
                file.Procedures.Count,
                .. ScoreMinimum.Categories.Select(tally.Score),
                file.Findings.Count(finding => !result.IsKnown(scanned, finding)),
                file.Halstead.Volume,
                Sum(z => z.LogicalOperators),
                Sum(z => z.Branches),
                Sum(z => z.Calls),
                Sum(z => z.Arithmetic),
                Sum(z => z.Assignments),
                Sum(z => z.Comments),
            ]);
        }
    }
}
