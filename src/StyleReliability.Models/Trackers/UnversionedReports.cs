namespace StyleReliability.Models.Trackers;

/// <summary>Recent reports that name no version, and are so many that they could change a release's forecast.</summary>
/// <param name="Count">How many came in the last <paramref name="Days"/>.</param>
/// <param name="Total">All reports of those days, with a version or without.</param>
/// <param name="Days">How far back was looked.</param>
internal sealed record UnversionedReports(int Count, int Total, double Days)
{
    private const double Month = 30;
    private const double Quarter = 90;
    private const int MinCount = 5;
    private const double MinShare = 0.25;

    /// <summary>In the last month, or else the last quarter; <see langword="null"/> where they are few.</summary>
    /// <param name="history">The reports that have a version.</param>
    /// <param name="times">Those that have none, on the same clock.</param>
    public static UnversionedReports? Find(ReleaseHistory history, IReadOnlyList<double> times) =>
        new[] { Month, Quarter }
            .Select(days =>
            {
                var since = history.Today - days * history.Day;
                var count = Recent(history, times, days).Count();
                var versioned = history.Releases.Sum(one => one.ReportsBy(history.Today) - one.ReportsBy(since));
                return new UnversionedReports(count, count + versioned, days);
            })
            .FirstOrDefault(recent => recent.Count >= MinCount && recent.Count >= MinShare * recent.Total);

    /// <summary>
    /// The history with those of the last quarter dealt to the releases, in the proportions of the latest reports that
    /// do have a version.
    /// </summary>
    public static ReleaseHistory Assign(ReleaseHistory history, IReadOnlyList<double> times)
    {
        var recent = Recent(history, times, Quarter).Order().ToList();
        var latest = history.Releases.Max(release => release.TimesBy(history.Today).Last());
        var weights = history.Releases.Select(one => new DecayingCount(one, Month * history.Day).At(latest)).ToList();
        var total = weights.Sum();
        return history.With(
            history.Releases.Zip(weights, (release, weight) =>
                new Release(release.Name, release.Times.Concat(EvenSample(recent, weight / total)))
            )
        );
    }

    private static IEnumerable<double> Recent(ReleaseHistory history, IReadOnlyList<double> times, double days) =>
        times.Where(time => time > history.Today - days * history.Day && time <= history.Today);

    private static IEnumerable<double> EvenSample(List<double> times, double share)
    {
        var count = (int)Math.Round(share * times.Count);
        return Enumerable.Range(0, count).Select(i => times[(int)((i + 0.5) / count * times.Count)]);
    }
}
