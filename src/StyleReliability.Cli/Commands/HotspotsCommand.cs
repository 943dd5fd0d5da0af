using System.CommandLine;
using StyleReliability.Cli.Options;
using StyleReliability.Input;
using StyleReliability.Reports.Code;
using StyleReliability.Scanning.Hotspots;

namespace StyleReliability.Cli.Commands;

internal sealed class HotspotsCommand : ToolCommand
{
    private const string Summary = "Rank files by where the next fixes will land, from their size and git history.";

    private readonly Argument<string> path = Declare.Operand(
        "PATH",
        "A folder in a git repository (default: this folder)"
    );
    private readonly Option<int?> top = Declare.Count("--top N", "How many files to list, or 0 for all (default 10)");
    private readonly Option<string> asOf = Declare.Text("--as-of GITREF", "Rank the files as they were at this commit");
    private readonly Option<bool> backtest = Declare.Switch(
        "--backtest",
        "Show how well the ranking would have done on this history"
    );
    private readonly Option<bool> includeTests = Declare.Switch("--include-tests", "List test code in the table too");
    private readonly Option<string[]> exclude = CommonOptions.Exclude();

    private readonly CoverageFlags coverage = new();
    private readonly SettingsFlag settings = new("--no-coverage");

    public HotspotsCommand(string name)
        : base(name, Summary, "hotspots --top 20 --backtest", "csv", "html") =>
        Take(path, [top, asOf, backtest, exclude, includeTests, .. coverage.Reports.Options, settings.Ignore]);

    protected override Option[] FileOptions => [coverage.Reports.Option];

    protected override CommandOutcome Run(ParseResult parsed, Terminal terminal)
    {
        var folder = parsed.GetValue(path) ?? ".";

        // The settings name the reports of today's code.
        var arguments = parsed.GetValue(asOf) is null ? settings.Read(parsed, folder) : new(parsed, File: null);
        var request = new HotspotsRequest(
            folder,
            parsed.GetValue(top) ?? 10,
            parsed.GetValue(asOf),
            parsed.GetValue(backtest),
            parsed.All(exclude)
        )
        {
            HasTests = parsed.GetValue(includeTests),
            CoverageReports = coverage.ReadReports(arguments),
        };
        return new(new HotspotsReport(HotspotsRun.Run(request, terminal)));
    }
}
