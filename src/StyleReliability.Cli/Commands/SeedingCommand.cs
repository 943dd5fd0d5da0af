using System.CommandLine;
using StyleReliability.Cli.Options;
using StyleReliability.Input;
using StyleReliability.Reliability.Counting;
using StyleReliability.Reports.Counting;

namespace StyleReliability.Cli.Commands;

internal sealed class SeedingCommand : ToolCommand
{
    private const string Summary = "Estimate the real faults from the share of seeded ones that testing found.";

    private readonly Option<int?> seeded = Declare.Count("--seeded S", "How many faults were seeded");
    private readonly Option<int?> seededFound = Declare.Count("--seeded-found V", "How many of them were found");
    private readonly Option<string> stryker = Declare.Text(
        "--stryker FILE",
        "Take both from Stryker.NET's mutation-report.json or .html"
    );
    private readonly Option<int?> realFound = Declare.Count("--real-found N", "How many real faults were found");
    private readonly Option<int?> claim = Declare.Count(
        "--claim N0",
        "Also give the confidence that there were at most this many real faults"
    );
    private readonly Option<double?> confidence = CommonOptions.Confidence();

    public SeedingCommand(string name)
        : base(name, Summary, "seeding --seeded 20 --seeded-found 15 --real-found 30") =>
        Take(null, seeded, seededFound, stryker, realFound, claim, confidence);

    protected override Option[] FileOptions => [stryker];

    protected override CommandOutcome Run(ParseResult parsed, Terminal terminal)
    {
        var request = new SeedingRequest(
            parsed.GetValue(seeded),
            parsed.GetValue(seededFound),
            parsed.GetValue(stryker),
            parsed.GetValue(realFound),
            parsed.GetValue(claim),
            parsed.Confidence(confidence)
        );
        return new(CountReport.Create(SeedingRun.Run(request, terminal)));
    }
}
