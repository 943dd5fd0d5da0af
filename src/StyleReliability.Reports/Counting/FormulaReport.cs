using StyleReliability.Reliability.Formulas;
using StyleReliability.Reports.Contracts;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reports.Counting;

/// <summary>The reports of the closed-form and empirical models.</summary>
internal static class FormulaReport
{
    private const int Shown = 5;

    public static Report Create(string model, FormulaResult result)
    {
        var lines = result
            .Values.Where(value => value.Number is not null)
            .Select(value => $"{value.Label}: {Significant(value.Number, Shown)}")
            .ToList();
        return new ShortReport(
            new(model) { new Lead(lines[0]), new Bullets(lines[1..]) },
            FormulaJson.From(model, result)
        );
    }

    public static Report Create(LinearResult result)
    {
        var document = new Document("linear")
        {
            new Lead(Answer(result)),
            result.Table.Line,
            new TablePart(
                ["Module", ">Defects"],
                result.Predictions.ConvertAll(one => new[] { one.Module, Significant(one.Defects) })
            ),
            new TablePart(
                ["Predictor", ">Weight"],
                result.Weights.ConvertAll(one => new[] { one.Predictor, Significant(one.Weight) })
            ),
        };
        return new ShortReport(document, LinearJson.From(result));
    }

    private static string Answer(LinearResult result) =>
        result.Predictions.Count == 0
            ? $"Fitted on {CountOf(result.Fitted, "module")}. Add rows with an empty 'defects' cell to predict them."
            : $"About {CountOf(result.Total, "defect")} in {CountOf(result.Predictions.Count, "module")}, "
                + $"fitted on {result.Fitted:N0} past ones.";
}
