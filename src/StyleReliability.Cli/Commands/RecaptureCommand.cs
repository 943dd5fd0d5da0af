using System.CommandLine;
using StyleReliability.Cli.Options;
using StyleReliability.Input;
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
    private readonly Option<double?> confidence = CommonOptions.Confidence();
    private readonly TableFlags table = new();

    public RecaptureCommand(string name)
        : base(name, Summary, "recapture --found 20 25 --common 5") =>
        Take(file, [found, common, reviewers, confidence, .. table.All]);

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
            Reviewers =
            [
                .. parsed
                    .All(reviewers)
                    .SelectMany(list =>
                        list.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
                    ),
            ],
        };
        return new(CountReport.Create(RecaptureRun.Run(request)));
    }
}
