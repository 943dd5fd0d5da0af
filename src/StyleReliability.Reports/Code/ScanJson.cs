using StyleReliability.Gating;
using StyleReliability.Input.Files;
using StyleReliability.Metrics.Catalog;
using StyleReliability.Metrics.Configuration;
using StyleReliability.Metrics.Results;
using StyleReliability.Metrics.Syntax;
using StyleReliability.Scanning;
using StyleReliability.Scanning.Analyses.Coverage;
using StyleReliability.Scanning.Measuring;
using StyleReliability.Scanning.Sources;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reports.Code;

/// <summary>A scan as JSON.</summary>
internal static class ScanJson
{
    public static Map Of(ScanResult result, Judgement judgement) =>
        new()
        {
            ["summary"] = Summary(result),
            ["projects"] = result.Totals.Projects.Select(project =>
                Of(project, result.Scan.Root)
                    .With(CoverageOf(result, coverage => CoverageSection.ToJson(coverage.Sum(project.Files))))
            ),
            ["files"] = result.Scan.Files.Select(file =>
                Of(file, result).With(CoverageOf(result, coverage => CoverageSection.ToJson(coverage.Sum([file]))))
            ),
            ["skipped"] = result.Scan.Skipped.Select(Of),
            ["notes"] = result.Scan.Notes.Concat(result.Coverage?.Notes ?? []),
            ["baseline"] = result.Baseline is not { } baseline
                ? null
                : new Map
                {
                    ["known"] = result.Findings.KnownCount,
                    ["new"] = result.Findings.New.Count,
                    ["newlyVisible"] = result.Findings.NewlyVisible.Count,
                    ["fixed"] = baseline.Fixed.Select(entry => new Map
                    {
                        ["path"] = entry.File,
                        ["owner"] = entry.Owner,
                        ["rule"] = entry.Rule,
                    }),
                },
            ["since"] = result.Change is not { } change
                ? null
                : new Map
                {
                    ["reference"] = change.Reference,
                    ["before"] = Scores(change.Before),
                    ["change"] = Scores(change.ScoreChange),
                },
            ["duplication"] = CopiesSection.From(result)?.ToJson(),
            ["design"] = DesignSection.From(result)?.ToJson(),
            ["coverage"] = CoverageSection.From(result)?.ToJson(),
            ["gate"] = new Map
            {
                ["passed"] = judgement.Passed,
                ["failures"] = judgement.Missed.Select(Of),
                ["skipped"] = result.Scan.Skipped.Where(file => file.IsFault).Select(Of),
            },
        };

    public static Map Scores(Tally tally) => Scores(tally.Score);

    private static Map Scores(Func<Category?, double> score) =>
        new()
        {
            ["modularity"] = score(Category.Modularity),
            ["structure"] = score(Category.Structure),
            ["readability"] = score(Category.Readability),
            ["overall"] = score(null),
        };

    private static Map Of(ScannedProject project, string root) =>
        new Map
        {
            ["name"] = project.Name,
            ["path"] = project.Path is null ? null : Paths.Relative(root, project.Path),
        }.With(Of(project.Totals));

    public static Map Of(Totals totals) =>
        new()
        {
            ["files"] = totals.Files,
            ["lines"] = totals.Lines,
            ["statements"] = totals.Tally.Statements,
            ["procedures"] = totals.Procedures,
            ["scores"] = Scores(totals.Tally),
            ["halstead"] = new Map
            {
                ["volume"] = totals.Volume,
                ["effort"] = totals.Effort,
                ["bugs"] = totals.Bugs,
            },
        };

    private static Map Summary(ScanResult result)
    {
        var summary = Of(result.Totals.All);
        summary["findings"] = result.Findings.New.Count;
        summary["suppressed"] = result.Totals.LeftOut.SuppressedFindings;
        summary["generatedLines"] = result.Totals.LeftOut.GeneratedLines;
        summary["inactiveLines"] = result.Totals.LeftOut.InactiveLines;
        summary["migrationLines"] = result.Totals.LeftOut.MigrationLines;
        summary["product"] = Of(result.Totals.Product);
        summary["tests"] = Of(result.Totals.Tests);
        summary["classic"] = Classic(result);
        return summary;
    }

    private static Map Classic(ScanResult result) =>
        new()
        {
            ["mu"] = result.Classic.Mu,
            ["beta"] = result.Classic.Measures?.Beta,
            ["alpha"] = result.Classic.Alpha,
            ["gamma"] = result.Classic.Measures?.Gamma,
            ["epsilon"] = result.Classic.Epsilon,
            ["verdicts"] = new Map
            {
                ["mu"] = result.Classic.Verdicts.Mu,
                ["beta"] = result.Classic.Verdicts.Beta,
                ["alpha"] = result.Classic.Verdicts.Alpha,
                ["gamma"] = result.Classic.Verdicts.Gamma,
            },
            ["structureItems"] = result.Classic.Measures?.Structure.Select(Of),
            ["readabilityItems"] = result.Classic.Measures?.Readability.Select(Of),
        };

    private static Map Of(ClassicRow row) =>
        new()
        {
            ["item"] = row.Item,
            ["rule"] = row.Rule,
            ["title"] = row.Title,
            ["cases"] = row.Cases,
            ["points"] = row.Points,
        };

    private static Map Of(SkippedFile file) => new() { ["path"] = file.Path, ["reason"] = file.Reason };

    private static Map Of(Outcome failure) =>
        new()
        {
            ["limit"] = failure.Target.Option,
            ["allowed"] = failure.Limit,
            ["actual"] = failure.Figure ?? 0,
            ["message"] = failure.Shortfall,
            ["fixes"] = failure.Fixes.Select(fix => new Map { ["path"] = fix.File.Path }.With(Of(fix.Finding))),
        };

    private static Map Of(ScannedFile file, ScanResult result) =>
        new()
        {
            ["path"] = file.Path,
            ["project"] = file.Source.Project.Path is null ? null : file.Source.Project.Name,
            ["test"] = file.IsTest,
            ["lines"] = file.Measure.Lines,
            ["statements"] = file.Measure.Statements,
            ["syntaxErrorLine"] = file.SyntaxError,
            ["scores"] = Scores(file.Measure.Tally()),
            ["halstead"] = Of(file.Measure.Halstead),
            ["types"] = file.Measure.Types.Zip(file.Measure.TypeTallies(), (type, tally) =>
                Declared(type.Name, type.Line, tally, type.Halstead)
            ),
            ["procedures"] = file.Measure.Procedures.Zip(file.Measure.ProcedureTallies(), (procedure, tally) =>
                Declared(procedure.Name, procedure.Line, tally, procedure.Halstead)
                    .With(
                        new Map
                        {
                            ["lines"] = procedure.Lines,
                            ["cyclomatic"] = procedure.Cyclomatic,
                            ["cognitive"] = procedure.Cognitive,
                            ["maintainability"] = procedure.Maintainability,
                        }
                    )
                    .With(
                        CoverageOf(result, coverage => CoverageSection.FiguresOf(coverage.Find(file)?.Find(procedure)))
                    )
            ),
            ["findings"] = file.Measure.Findings.Where(finding => result.Findings.IsNew(file, finding)).Select(Of),
            ["newlyVisibleFindings"] = file.Measure.Findings.Where(result.Findings.IsNewlyVisible).Select(Of),
            ["knownFindings"] = file
                .Measure.Findings.Where(finding => result.Findings.IsKnown(file, finding))
                .Select(Of),
        };

    // The field is there only where coverage was read, and is null for what no report mentions.
    private static Map CoverageOf(ScanResult result, Func<TestCoverage, Map?> figures) =>
        result.Coverage is { } coverage ? new() { ["coverage"] = figures(coverage) } : [];

    private static Map Declared(string name, int line, Tally tally, Halstead halstead) =>
        new()
        {
            ["name"] = name,
            ["line"] = line,
            ["statements"] = tally.Statements,
            ["scores"] = Scores(tally),
            ["halstead"] = Of(halstead),
        };

    private static Map Of(Finding finding) =>
        new()
        {
            ["rule"] = finding.Rule,
            ["category"] = KebabCase(finding.Category),
            ["severity"] = KebabCase(finding.Severity),
            ["line"] = finding.Start.Line,
            ["column"] = finding.Start.Column,
            ["points"] = finding.Points,
            ["message"] = finding.Message,
        };

    private static Map Of(Halstead halstead) =>
        new()
        {
            ["distinctOperators"] = halstead.DistinctOperators,
            ["distinctOperands"] = halstead.DistinctOperands,
            ["totalOperators"] = halstead.TotalOperators,
            ["totalOperands"] = halstead.TotalOperands,
            ["vocabulary"] = halstead.Vocabulary,
            ["length"] = halstead.Length,
            ["estimatedLength"] = halstead.EstimatedLength,
            ["volume"] = halstead.Volume,
            ["difficulty"] = halstead.Difficulty,
            ["effort"] = halstead.Effort,
            ["time"] = halstead.Seconds,
            ["bugs"] = halstead.Bugs,
        };
}
