using System.CommandLine;
using StyleReliability.Cli.Options;
using StyleReliability.Input;
using StyleReliability.Input.Tables;
using StyleReliability.Reliability.Counting;
using StyleReliability.Reports.Counting;

namespace StyleReliability.Cli.Commands;

internal sealed class RecaptureCommand : ToolCommand
{
    private const string Summary = "Estimate all defects from how much independent reviews overlap.";

    private readonly Argument<string> file = Declare.Operand(
        "FILE",
        "A table with a row for each defect and a column for each reviewer, or with defect,reviewer pairs"
    );
    private readonly Option<int[]> found = Declare.List("--found N", "How many defects each reviewer found", value =>
        value.Count()
    );
    private readonly Option<int?> common = Declare.Count(
        "--common N",
        "How many all of them found, with no other overlap"
    );
    private readonly Option<string[]> reviewers = Declare.List(
        "--reviewers NAMES",
        "The table's reviewers, such as Ann,Bo, where other columns hold marks too",
        value => value.Text
    );
    private readonly Option<string> defectColumn = Declare.Text(
        "--defect-column NAME",
        "The column that names the defects"
    );
    private readonly Option<string> reviewerColumn = Declare.Text(
        "--reviewer-column NAME",
        "The column of who found it, in a table with a row for each find"
    );
    private readonly Option<RowCondition[]> where = TableFlags.Where(
        "Count only these rows, such as 'Status!=Rejected'"
    );
    private readonly Option<double?> confidence = CommonOptions.Confidence();
    private readonly TableFlags table = new();

    public RecaptureCommand(string name)
        : base(name, Summary, "recapture --found 20 25 --common 5") =>
        Take(file, [found, common, reviewers, defectColumn, reviewerColumn, where, confidence, .. table.All]);

    protected override CommandOutcome Run(ParseResult parsed, Terminal terminal)
    {
        var request = new RecaptureRequest(
            parsed.GetValue(file),
            parsed.All(found),
            parsed.GetValue(common),
            parsed.Confidence(confidence),
            table.Read(parsed, terminal)
        )
        {
            DefectColumn = parsed.GetValue(defectColumn),
            ReviewerColumn = parsed.GetValue(reviewerColumn),
            Conditions = parsed.All(where),
            Reviewers = parsed.Names(reviewers),
        };
        return request.Table.Preview is { } preview
            ? Previewed(preview, () =>
                RecaptureRun.Run(request).Table ?? throw InputException.Missing("the table to preview")
            )
            : new(CountReport.Create(RecaptureRun.Run(request)));
    }
}
