using System.CommandLine;
using StyleReliability.Cli.Options;
using StyleReliability.Gating;
using StyleReliability.Input;
using StyleReliability.Reports.Code;
using StyleReliability.Scanning.Setup;

namespace StyleReliability.Cli.Commands;

internal sealed class InitCommand : ToolCommand
{
    private readonly Argument<string> path = Declare.Operand(
        "PATH",
        "Where to set it up (default: the root of this repository)"
    );

    private readonly Option<string> ci = Declare.Choice(
        "--ci NAME",
        "Add a pipeline: github, gitlab or azure",
        "github",
        "gitlab",
        "azure"
    );

    private readonly Option<string> source = Declare.Text(
        "--source URL",
        "The git repository that the pipeline builds stylerel from (default: the CI variable STYLEREL_SOURCE)"
    );

    private readonly Option<bool> analyzers = Declare.Switch("--analyzers", "Add the analyzer package to all projects");

    private readonly Option<string> feed = Declare.Text(
        "--feed PATH",
        "The folder or NuGet feed that has the analyzer package (default: your own feeds)"
    );

    private readonly Option<bool> dryRun = Declare.Switch("--dry-run", "Show what would be written, and write nothing");

    public InitCommand(string name)
        : base(name, "Set up a gate that passes today and fails on new bad code.", "init --ci github") =>
        Take(path, ci, source, analyzers, feed, dryRun);

    // Coverage is left out, since its reports are there only after the tests have run.
    protected override CommandOutcome Run(ParseResult parsed, Terminal terminal)
    {
        var root = InitRun.FindRoot(parsed.GetValue(path));
        var arguments = new Arguments(parsed, SettingsFile.ReadOrDefault(root));
        var gate = new GateFlags();
        var targets = gate.ReadTargets(arguments);
        var paths = arguments.Paths([], otherwise: Path.GetRelativePath(".", root));
        var request = new InitRequest(root, gate.Read(arguments, paths, terminal))
        {
            HasGate = targets.Count > 0,
            Platform = parsed.GetValue(ci),
            Source = parsed.GetValue(source),
            AddsAnalyzers = parsed.GetValue(analyzers),
            Feed = parsed.GetValue(feed),
            IsDryRun = parsed.GetValue(dryRun),
        };

        var result = InitRun.Run(request);
        if (
            request.HasGate
            && IncompleteGate.FindRefusal(result.Scan, Evidence.FromScan(result.Scan, request.Scan).EarlierScan)
                is { } refusal
        )
        {
            var state = request.IsDryRun ? "nothing was written, and" : $"{InitRun.SettingsName} is set up, but";
            throw new InputException($"{state} {refusal}. Then run init again");
        }

        if (request.WritesBaseline)
            targets.RemoveAll(target => target is SeverityTarget);
        return new(new InitReport(result, Judge.Decide(targets, Evidence.FromScan(result.Scan, request.Scan))));
    }
}
