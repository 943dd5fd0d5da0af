using System.CommandLine;
using StyleReliability.Cli.Options;
using StyleReliability.Input;
using StyleReliability.Metrics.Configuration;
using StyleReliability.Metrics.Results;
using StyleReliability.Reports.Code;
using StyleReliability.Scanning;
using StyleReliability.Scanning.Gates;

namespace StyleReliability.Cli.Commands;

internal sealed class ScanCommand : ToolCommand
{
    private readonly Argument<string[]> paths = Declare.Operands(
        "PATH",
        "Folders, or .cs, .razor, .cshtml, .csproj, .sln or .slnx files (default: this folder)"
    );
    private readonly Option<Preset?> profile = Declare.One<Preset?>(
        "--profile NAME",
        "modern, relaxed, strict or classic, in place of the projects' own preset",
        value => ScanRequest.ProfileOf(value)
    );
    private readonly Option<string[]> exclude = CommonOptions.Exclude();
    private readonly Option<bool> excludeTests = Declare.Switch("--exclude-tests", "Leave out test code");
    private readonly Option<string[]> define = Declare.Texts(
        "--define SYMBOL",
        "A preprocessor symbol. With none, a folder's every #if branch is measured"
    );
    private readonly Option<ScoreMinimum>[] minimums = [.. ScoreMinimum.Categories.Select(Minimum)];
    private readonly Option<Severity?> failOn = Declare.One<Severity?>(
        "--fail-on SEVERITY",
        "Fail on any new finding that is at least a suggestion, warning or error",
        value => ScanRequest.SeverityOf(value)
    );
    private readonly Option<string> baseline = Declare.Text(
        "--baseline FILE",
        "Treat the findings in this file as known"
    );
    private readonly Option<string> writeBaseline = Declare.Text(
        "--write-baseline FILE",
        "Accept all present findings, and write them to this file"
    );
    private readonly Option<bool> pruneBaseline = Declare.Switch(
        "--prune-baseline",
        "Remove the fixed entries from the --baseline file"
    );
    private readonly Option<string> since = Declare.Text(
        "--since GITREF",
        "Only the procedures that changed since this branch or commit"
    );
    private readonly Option<string[]> import = Declare.Texts(
        "--import SARIF",
        "Add other analyzers' findings from a file, folder or glob, as stylerel.import.* settings map them"
    );
    private readonly Option<bool> efficiency = Declare.Switch(
        "--efficiency",
        "Add IL instructions per statement, from the built assemblies"
    );

    private readonly Option<bool> duplicates = Declare.Switch("--duplicates", "Find copied code");

    private readonly Option<bool> design = Declare.Switch(
        "--design",
        "Measure coupling, cohesion, inheritance and cycles, and find copied code"
    );

    private readonly Option<double?> maxDuplication = Declare.Number(
        "--max-duplication PERCENT",
        "Fail when more of the product's lines than this are copies",
        most: 100
    );

    private readonly Option<int?> maxCycles = Declare.Count(
        "--max-cycles N",
        "Fail on more than N cycles among namespaces"
    );

    private readonly CoverageFlags coverage = new();

    public ScanCommand(string name)
        : base(
            name,
            "Score C# code, and gate a build on the scores.",
            "scan src --min-score 90 --output report.html",
            ScanReport.MoreFormats
        ) =>
        Take(
            paths,
            [
                profile,
                exclude,
                excludeTests,
                define,
                duplicates,
                design,
                .. minimums,
                maxDuplication,
                maxCycles,
                .. coverage.All,
                failOn,
                baseline,
                writeBaseline,
                pruneBaseline,
                since,
                import,
                efficiency,
                Details,
            ]
        );

    protected override Option[] FileOptions => [import, baseline, writeBaseline, coverage.Reports];

    protected override Outcome Run(ParseResult parsed, Terminal terminal)
    {
        var request = new ScanRequest
        {
            Paths = parsed.All(paths),
            Profile = parsed.GetValue(profile),
            Excludes = parsed.All(exclude),
            ExcludesTests = parsed.GetValue(excludeTests),
            Symbols = parsed.All(define),
            Minimums = [.. minimums.Select(parsed.GetValue).OfType<ScoreMinimum>()],
            FailOn = parsed.GetValue(failOn),
            Baseline = parsed.GetValue(baseline),
            WriteBaseline = parsed.GetValue(writeBaseline),
            PruneBaseline = parsed.GetValue(pruneBaseline),
            Since = parsed.GetValue(since),
            Imports = parsed.All(import),
            Efficiency = parsed.GetValue(efficiency),
            Coverage = coverage.Read(parsed),
            Duplicates = parsed.GetValue(duplicates),
            Design = parsed.GetValue(design),
            MaxDuplication = parsed.GetValue(maxDuplication),
            MaxCycles = parsed.GetValue(maxCycles),
        };
        var result = ScanRun.Run(request, terminal);
        return new(new ScanReport(result), Passed: result.Failures.Count == 0);
    }

    private static Option<ScoreMinimum> Minimum(Category? category) =>
        Declare.One(
            Gate.OptionFor(category) + " N",
            $"Fail when the {new ScoreMinimum(category, 0).Name} score is below N",
            value => new ScoreMinimum(category, ScanRequest.ScoreOf(value))
        );
}
