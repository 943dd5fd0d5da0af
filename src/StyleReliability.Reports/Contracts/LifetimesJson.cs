using StyleReliability.Models.Lifetimes;
using StyleReliability.Reliability.Lifetimes;

namespace StyleReliability.Reports.Contracts;

/// <summary>What <c>lifetimes</c> writes.</summary>
internal sealed record LifetimesJson(
    int Units,
    int Failures,
    double Confidence,
    IEnumerable<LifeFitJson> Fits,
    IEnumerable<EmpiricalJson> Empirical,
    LifeColumnsJson Columns,
    IEnumerable<string> FailedValues,
    TableJson Data
) : ReportJson;

/// <summary>The name of the column that was read for each role. With intervals, the time is their upper end.</summary>
internal sealed record LifeColumnsJson(
    string Time,
    string? Censoring,
    string? Count,
    string? Lower,
    string? Entry,
    string? Running,
    string? AtRisk,
    string? Inspected,
    string? RunningTime
)
{
    public static LifeColumnsJson From(IReadOnlyDictionary<LifeColumn, string> columns) =>
        new(
            columns[LifeColumn.Time],
            columns.GetValueOrDefault(LifeColumn.Censoring),
            columns.GetValueOrDefault(LifeColumn.Count),
            columns.GetValueOrDefault(LifeColumn.Lower),
            columns.GetValueOrDefault(LifeColumn.Entry),
            columns.GetValueOrDefault(LifeColumn.Running),
            columns.GetValueOrDefault(LifeColumn.AtRisk),
            columns.GetValueOrDefault(LifeColumn.Inspected),
            columns.GetValueOrDefault(LifeColumn.RunningTime)
        );
}

/// <param name="Component">The fit as a model file takes it.</param>
internal sealed record LifeFitJson(
    string Name,
    Dictionary<string, double> Parameters,
    double LogLikelihood,
    double Aic,
    EstimateJson Mttf,
    KolmogorovJson? Kolmogorov,
    PearsonJson? Pearson,
    string Component
)
{
    public static LifeFitJson From(LifeFit fit, string component) =>
        new(
            fit.Law.Name,
            fit.Law.Parameters.ToDictionary(),
            fit.LogLikelihood,
            fit.Aic,
            EstimateJson.From(fit.Mttf),
            fit.Kolmogorov is { } distance ? new(distance.Statistic, distance.P) : null,
            fit.Pearson is { } test ? new(test.Statistic, test.Freedom, test.P) : null,
            component
        );
}

internal sealed record KolmogorovJson(double Distance, double P);

internal sealed record PearsonJson(double ChiSquare, int? DegreesOfFreedom, double P);

internal sealed record EmpiricalJson(double Time, int AtRisk, int Failures, double Reliability, double? Hazard)
{
    public static EmpiricalJson From(EmpiricalPoint point) =>
        new(point.Time, point.AtRisk, point.Failures, point.Reliability, point.Hazard);
}
