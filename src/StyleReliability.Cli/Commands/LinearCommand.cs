using System.CommandLine;
using StyleReliability.Cli.Options;
using StyleReliability.Input;
using StyleReliability.Reliability.Formulas;
using StyleReliability.Reports.Counting;

namespace StyleReliability.Cli.Commands;

internal sealed class LinearCommand : ToolCommand
{
    private readonly Argument<string> file = Declare.Operand(
        "FILE",
        "The table of 'scan --format csv', or any with a row for each module, and a column 'defects'; "
            + "empty cells there are predicted"
    );
    private readonly TableFlags table = new();

    public LinearCommand()
        : base("linear", "Defects from code measures, fitted on your past modules.", "estimate linear modules.csv") =>
        Take(file, table.All);

    protected override CommandOutcome Run(ParseResult parsed, Terminal terminal)
    {
        var path = parsed.GetValue(file) ?? throw InputException.Missing("the table of modules");
        return new(FormulaReport.Create(LinearModel.Run(path, table.Read(parsed, terminal))));
    }
}
