using StyleReliability.Models.Lifetimes;

namespace StyleReliability.Reports.Contracts;

/// <summary>What <c>lifetimes</c> writes.</summary>
internal sealed record LifetimesJson(
    int Units,
    int Failures,
    double Confidence,
    IEnumerable<LifeFitJson> Fits,
    IEnumerable<EmpiricalJson> Empirical
) : ReportJson;

/// <param name="Component">The fit as a model file takes it.</param>
internal sealed record LifeFitJson(
    string Name,
    Dictionary<string, double> Parameters,
    double LogLikelihood,
    double Aic,
    EstimateJson Mttf,
    KolmogorovJson Kolmogorov,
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
            new(fit.Kolmogorov.Statistic, fit.Kolmogorov.P),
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
