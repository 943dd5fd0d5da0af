using StyleReliability.Reliability.Counting;

namespace StyleReliability.Reports.Contracts;

/// <summary>What <c>seeding</c> writes. The range is that of the total.</summary>
internal sealed record SeedingJson(
    double TotalFaults,
    double RemainingFaults,
    double Low,
    double High,
    double Confidence,
    int Seeded,
    int SeededFound,
    int RealFound,
    double? ClaimConfidence,
    bool Optimistic
) : ReportJson
{
    public static SeedingJson From(SeedingResult result)
    {
        var count = result.Count;
        return new(
            count.Total.Value,
            count.Remaining,
            count.Total.Low,
            count.Total.High,
            count.Confidence,
            result.Faults.Seeded,
            SeededFound: result.Faults.Found,
            RealFound: count.Found,
            result.ClaimConfidence,
            Optimistic: result.Faults.AreMutants
        );
    }
}

/// <summary>What <c>recapture</c> writes. The range is that of the total.</summary>
internal sealed record RecaptureJson(
    double TotalFaults,
    double RemainingFaults,
    double Low,
    double High,
    double Confidence,
    int Found,
    IEnumerable<ReviewerJson> Reviewers,
    IEnumerable<EstimatorJson> Estimators,
    TableJson? Data
) : ReportJson
{
    public static RecaptureJson From(RecaptureResult result)
    {
        var count = result.Count;
        return new(
            count.Total.Value,
            count.Remaining,
            count.Total.Low,
            count.Total.High,
            count.Confidence,
            count.Found,
            result.Reviewers.Select(reviewer => new ReviewerJson(reviewer.Name, reviewer.Found)),
            result.Estimators.Select(estimator => new EstimatorJson(estimator.Name, estimator.TotalFaults)),
            result.Table is { } table ? TableJson.From(table) : null
        );
    }
}

internal sealed record ReviewerJson(string? Name, int Found);

internal sealed record EstimatorJson(string Name, double? TotalFaults);
