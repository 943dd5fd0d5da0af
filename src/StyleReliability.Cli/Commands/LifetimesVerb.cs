using StyleReliability.Cli.Reports.Reliability;
using StyleReliability.Cli.Tables;
using StyleReliability.Models.Lifetimes;

namespace StyleReliability.Cli.Commands;

internal sealed class LifetimesVerb()
    : Verb("lifetimes", "Fit life distributions to times to failure.", "lifetimes fans.csv")
{
    public override Flag Operand =>
        new("FILE", "A table with a column 'time', and 'censored' for units that still run");

    public override IReadOnlyList<string> Formats => ["text", "json", "html"];

    public override IReadOnlyList<Flag> Flags => [Flag.Confidence, .. TableFlags.OfTable, Flag.Details];

    public override Outcome Run(Arguments arguments)
    {
        var path = arguments.Operands.FirstOrDefault() ?? throw Arguments.Missing("the table of times");
        var confidence = arguments.Confidence;
        var sample = TableFlags.Read(LifeTable.Open(path, TableFlags.Table(arguments)), LifeTable.Read);
        return new(
            new LifetimesReport(
                sample,
                InputException.Blame(path, 0, () => LifeFit.All(sample, confidence)),
                confidence
            )
        );
    }
}
