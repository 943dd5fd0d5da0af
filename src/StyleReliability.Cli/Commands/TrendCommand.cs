using System.CommandLine;
using StyleReliability.Cli.Options;
using StyleReliability.Input;
using StyleReliability.Reports.Code;
using StyleReliability.Scanning.Trends;

namespace StyleReliability.Cli.Commands;

internal sealed class TrendCommand : ToolCommand
{
    private const int MaxMonths = 600;

    private readonly Argument<string> path = Declare.Operand(
        "PATH",
        "A folder in a git repository (default: this folder)"
    );

    private readonly Option<int?> months = Declare.One<int?>(
        "--months N",
        "How many months, up to that of the last commit (default 12; with --tags, all)",
        MonthsOf
    );

    private readonly Option<bool> tags = Declare.Switch("--tags", "Measure at each tag, in place of each month's end");

    private readonly ScaleFlag scale = new();
    private readonly CodeFlags code = new();
    private readonly SettingsFlag settings = new("--no-exclude");

    public TrendCommand(string name)
        : base(
            name,
            "Show the ratings, size and findings over the git history.",
            "trend --months 24 --output trend.html",
            "csv",
            "markdown",
            "html"
        ) => Take(path, [months, tags, code.Exclude.Option, .. code.OffSwitches, settings.Ignore, scale.Option]);

    protected override CommandOutcome Run(ParseResult parsed, Terminal terminal)
    {
        string[] operands = [.. parsed.Operands()];
        var arguments = settings.Read(parsed, operands.FirstOrDefault("."));
        var scan = code.Read(arguments, arguments.Paths(operands), terminal);
        var request = new TrendRequest(scan.Paths, scan.Options, parsed.GetValue(months), parsed.GetValue(tags));
        return new(new TrendReport(TrendRun.Run(request), scale.Read(parsed)));
    }

    private static int? MonthsOf(OptionValue value)
    {
        value.Number(1, MaxMonths);
        return value.Count();
    }
}
