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
    private readonly Option<string> defectsColumn = Declare.Text(
        "--defects-column NAME",
        "The column of each past module's defects"
    );
    private readonly Option<string[]> predictors = Declare.Texts(
        "--predictors NAMES",
        "The columns to predict from, such as lines,branches (default: those of numbers)"
    );
    private readonly TableFlags table = new();

    public LinearCommand()
        : base("linear", "Defects from code measures, fitted on your past modules.", "estimate linear modules.csv") =>
        Take(file, [defectsColumn, predictors, .. table.All]);

    protected override CommandOutcome Run(ParseResult parsed, Terminal terminal)
    {
        var path = parsed.GetValue(file) ?? throw InputException.Missing("the table of modules");
        var request = new LinearRequest(path, table.Read(parsed, terminal))
        {
            DefectsColumn = parsed.GetValue(defectsColumn),
            Predictors = parsed.Names(predictors),
        };
        return request.Table.Preview is { } preview
            ? Previewed(preview, () => LinearModel.Run(request).Table)
            : new(FormulaReport.Create(LinearModel.Run(request)));
    }
}
