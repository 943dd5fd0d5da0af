using System.CommandLine;
using StyleReliability.Cli.Options;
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

    protected override Outcome Run(ParseResult parsed, Terminal terminal)
    {
        var request = new InitRequest(parsed.GetValue(path))
        {
            Platform = parsed.GetValue(ci),
            Source = parsed.GetValue(source),
            AddsAnalyzers = parsed.GetValue(analyzers),
            Feed = parsed.GetValue(feed),
            IsDryRun = parsed.GetValue(dryRun),
        };
        return new(new InitReport(InitRun.Run(request, terminal)));
    }
}
