using StyleReliability.Cli.Tables;
using StyleReliability.Models.Counting;

namespace StyleReliability.Cli.Commands;

internal sealed class RecaptureVerb()
    : Verb(
        "recapture",
        "Estimate all defects from how much independent reviews overlap.",
        "recapture --found 20 25 --common 5"
    )
{
    public override Flag Operand =>
        new("FILE", "A table with a row for each defect and a column for each reviewer, or with defect,reviewer pairs");

    public override IReadOnlyList<Flag> Flags =>
        [
            new("--found N", "How many defects each reviewer found", Takes.List),
            new("--common N", "How many all of them found, with no other overlap"),
            Flag.Confidence,
            .. TableFlags.OfTable,
        ];

    public override Outcome Run(Arguments arguments)
    {
        var hasCounts = arguments.Has("--found") || arguments.Has("--common");
        if (hasCounts == arguments.Operands.Length > 0)
            throw new InputException("give either a table, or --found and --common");
        var (recapture, reviewers) = hasCounts
            ? (
                Recapture.FromCounts(arguments.Counts("--found"), arguments.Counts("--common")[0]),
                $"{arguments.All("--found").Length} reviewers"
            )
            : TableFlags.Read(ReviewTable.Open(arguments.Operands[0], TableFlags.Table(arguments)), FromTable);
        var total = recapture.Total(arguments.Confidence);
        var estimators = recapture.Estimators;
        var document = new Document("Capture–recapture")
        {
            new Lead(CountReport.Answer(total, recapture.Distinct, arguments.Confidence)),
            $"{reviewers} found {Counted(recapture.Distinct, "different defect")}. The answer is the {estimators[0].Name} estimate. "
                + "It holds if they worked apart; defects that are hard for everybody make it too low.",
            estimators.Any(estimator => estimator.TotalFaults is null)
                ? "No defect was found twice, so there may be many more."
                : null,
            new Grid(
                ["Estimator", ">Total"],
                [.. estimators.Select(estimator => new[] { estimator.Name, Digits(estimator.TotalFaults) })]
            ),
        };
        var json = new Map
        {
            ["found"] = recapture.Distinct,
            ["estimators"] = estimators.Select(estimator => new Map
            {
                ["name"] = estimator.Name,
                ["totalFaults"] = estimator.TotalFaults,
            }),
        };
        return new(
            new ShortReport(document, CountReport.ToJson(total, recapture.Distinct, arguments.Confidence).With(json))
        );
    }

    private static (Recapture, string) FromTable(Table table)
    {
        var reviews = ReviewTable.Read(table);
        return (
            Recapture.FromReviews([.. reviews.Values]),
            FirstFew([.. reviews.Select(review => $"{review.Key} ({review.Value.Count})")], 10)
        );
    }
}
