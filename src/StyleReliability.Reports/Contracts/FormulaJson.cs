using System.Text.Json.Serialization;
using StyleReliability.Reliability.Formulas;

namespace StyleReliability.Reports.Contracts;

/// <summary>What <c>estimate</c> writes for a closed-form model.</summary>
internal sealed record FormulaJson(string Model) : ReportJson
{
    /// <summary>The numbers that the model gives, each a field under its own name.</summary>
    [JsonExtensionData]
    public Dictionary<string, object?> Values { get; set; } = [];

    public static FormulaJson From(string model, FormulaResult result) =>
        new(model) { Values = result.Values.ToDictionary(value => value.Key, value => (object?)value.Number) };
}

/// <summary>What <c>estimate linear</c> writes.</summary>
internal sealed record LinearJson(
    string Model,
    Dictionary<string, double> Weights,
    IEnumerable<PredictionJson> Predictions,
    double Defects,
    TableJson Data
) : ReportJson
{
    public static LinearJson From(LinearResult result) =>
        new(
            "linear",
            result.Weights.ToDictionary(),
            result.Predictions.Select(prediction => new PredictionJson(prediction.Module, prediction.Defects)),
            result.Total,
            TableJson.From(result.Table)
        );
}

internal sealed record PredictionJson(string Module, double Defects);
