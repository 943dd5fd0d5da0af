using StyleReliability.Metrics.Syntax;

namespace StyleReliability.Reports.Contracts;

/// <param name="Time">In seconds.</param>
internal sealed record HalsteadJson(
    int DistinctOperators,
    int DistinctOperands,
    int TotalOperators,
    int TotalOperands,
    int Vocabulary,
    int Length,
    double EstimatedLength,
    double Volume,
    double Difficulty,
    double Effort,
    double Time,
    double Bugs
)
{
    public static HalsteadJson From(Halstead halstead) =>
        new(
            halstead.DistinctOperators,
            halstead.DistinctOperands,
            halstead.TotalOperators,
            halstead.TotalOperands,
            halstead.Vocabulary,
            halstead.Length,
            halstead.EstimatedLength,
            halstead.Volume,
            halstead.Difficulty,
            halstead.Effort,
            halstead.Seconds,
            halstead.Bugs
        );
}
