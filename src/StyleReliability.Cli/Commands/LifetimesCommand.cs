using System.CommandLine;
using StyleReliability.Cli.Options;
using StyleReliability.Input;
using StyleReliability.Reliability.Lifetimes;
using StyleReliability.Reports.Systems;

namespace StyleReliability.Cli.Commands;

internal sealed class LifetimesCommand : ToolCommand
{
    private readonly Argument<string> file = Declare.Operand(
        "FILE",
        "A table of times to failure, which may mark the units that still run, count units, or give intervals"
    );
    private readonly Option<double?> confidence = CommonOptions.Confidence();
    private readonly LifeFlags life = new();

    public LifetimesCommand(string name)
        : base(name, "Fit life distributions to times to failure.", "lifetimes fans.csv", "html") =>
        Take(file, [confidence, .. life.All, Details]);

    protected override CommandOutcome Run(ParseResult parsed, Terminal terminal)
    {
        var path = parsed.GetValue(file) ?? throw InputException.Missing("the table of times");
        var request = new LifetimesRequest(path, parsed.Confidence(confidence), life.Read(parsed, terminal));
        return request.Options.Table.Preview is { } preview
            ? Previewed(preview, () => LifetimesRun.Read(path, request.Options).Summary)
            : new(new LifetimesReport(LifetimesRun.Run(request)));
    }
}
