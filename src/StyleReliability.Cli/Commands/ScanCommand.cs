using System.CommandLine;
using StyleReliability.Cli.Options;
using StyleReliability.Gating;
using StyleReliability.Input;
using StyleReliability.Reports.Code;
using StyleReliability.Scanning.Completeness;

namespace StyleReliability.Cli.Commands;

internal sealed class ScanCommand : ToolCommand
{
    private readonly Argument<string[]> paths = Declare.Operands(
        "PATH",
        "Folders, or .cs, .razor, .cshtml, .csproj, .sln or .slnx files (default: this folder)"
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
    private readonly Option<bool> noSource = CommonOptions.NoSource();
    private readonly ScaleFlag scale = new();
    private readonly GateFlags gate = new();
    private readonly CoverageFlags coverage = new();
    private readonly SettingsFlag settings = new("--no-design or --no-baseline");

    public ScanCommand(string name)
        : base(
            name,
            "Rate C# code, and gate a build on its ratings, scores or findings.",
            "scan src --min-rating 7 --output report.html",
            ScanReport.MoreFormats
        )
    {
        Setting[] limits = [.. gate.Scores.All, gate.Code.MaxDuplication, gate.Code.MaxCycles];
        var stored = Setting.OptionsOf([.. gate.Code.Measuring, .. limits, .. coverage.All, .. gate.OfFindings]);
        Take(
            paths,
            [
                .. stored,
                writeBaseline,
                pruneBaseline,
                since,
                import,
                efficiency,
                settings.Ignore,
                scale.Option,
                noSource,
                Details,
            ]
        );
    }

    protected override Option[] FileOptions => [import, gate.Baseline.Option, writeBaseline, coverage.Reports.Option];

    protected override Option<string> BaselineOutput => writeBaseline;

    protected override CommandOutcome Run(ParseResult parsed, Terminal terminal)
    {
        var operands = parsed.All(paths);
        var arguments = settings.Read(parsed, operands.FirstOrDefault("."));
        List<Target> targets = [.. gate.ReadTargets(arguments), .. coverage.ReadTargets(arguments)];
        var request = gate.Read(arguments, arguments.Paths(operands), terminal) with
        {
            CoverageReports = coverage.ReadReports(arguments),
            WriteBaseline = parsed.GetValue(writeBaseline),
            PruneBaseline = parsed.GetValue(pruneBaseline),
            Since = parsed.GetValue(since),
            Imports = parsed.All(import),
            MeasuresEfficiency = parsed.GetValue(efficiency),
        };

        var result = BaselineRewrite.Run(request);
        var judgement = Judge.Decide(targets, Evidence.FromScan(result, request));
        var report = new ScanReport(result, judgement, scale.Read(parsed)) { OmitsSource = parsed.GetValue(noSource) };
        return new(report, judgement.Passed);
    }
}
