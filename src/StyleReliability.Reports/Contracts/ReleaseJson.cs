using StyleReliability.Reliability.Forecasting;

namespace StyleReliability.Reports.Contracts;

/// <param name="Age">The days since it was <paramref name="Opened"/>.</param>
internal sealed record ReleaseJson(
    string Name,
    string? Column,
    int Failures,
    DateOnly? Opened,
    int? Age,
    double? Share,
    bool Rough,
    IEnumerable<EarlierReleaseJson> Earlier,
    OwnHistoryJson? OwnHistory
)
{
    public static ReleaseJson From(ReleaseResult release) =>
        new(
            release.Name,
            release.Column,
            release.Seen,
            release.Opened,
            release.Age,
            release.Share,
            release.IsRough,
            release.Earlier.Select(earlier => new EarlierReleaseJson(
                earlier.Name,
                earlier.Opened,
                earlier.Seen,
                earlier.Later
            )),
            release.OwnHistory is var (releases, factor, without)
                ? new(releases, factor, EstimateJson.From(without))
                : null
        );
}

internal sealed record OwnHistoryJson(int Releases, double Factor, EstimateJson RemainingWithout);

internal sealed record EarlierReleaseJson(string Name, DateOnly Opened, int Seen, int Later);

internal sealed record RecentReleaseJson(string Name, DateOnly From, int Failures, EstimateJson Remaining)
{
    public static RecentReleaseJson Create(RecentRelease release) =>
        new(release.Name, release.First, release.Seen, EstimateJson.From(release.ToCome));
}
