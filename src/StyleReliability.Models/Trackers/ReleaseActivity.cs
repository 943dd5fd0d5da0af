namespace StyleReliability.Models.Trackers;

/// <summary>A release as it stood on a past day, on which a forecast could have been made.</summary>
internal sealed record ReleaseCut(Release Release, double Time, Lazy<ReleaseFeatures> Features)
{
    private readonly int seen = Release.ReportsBy(Time);

    /// <summary>The reports that came in so many days from then.</summary>
    public int ReportsWithin(double days) => Release.ReportsBy(Time + days) - seen;
}

/// <summary>What a tracker showed of each release on any day, from the reports up to it. Times are in days.</summary>
internal sealed class ReleaseActivity
{
    private const int EarlyReport = 3;

    // The days after the third report, and after the tenth, on which a release is cut.
    private static readonly double[] EarlyAges = [0, 30, 120];
    private static readonly double[] Ages = [0, 15, 30, 60, 90, 120, 180, 240, 360, 540];

    private readonly Reports[] releases;

    /// <param name="releases">In the order of their versions.</param>
    /// <param name="day">The length of a day in the unit of their times.</param>
    public ReleaseActivity(IEnumerable<Release> releases, double day)
    {
        this.releases = [.. releases.Select(one => new Reports(new(one.Name, one.Times.Select(time => time / day))))];
        Cuts = [.. Enumerable.Range(0, this.releases.Length).SelectMany(CutsOf).OrderBy(cut => cut.Time)];
    }

    /// <summary>Earliest first.</summary>
    public IReadOnlyList<ReleaseCut> Cuts { get; }

    /// <summary>The features of a release on a day by which it has a report.</summary>
    public ReleaseFeatures FeaturesOf(string name, double time) =>
        FeaturesOf(Array.FindIndex(releases, one => one.Release.Name == name), time);

    private ReleaseFeatures FeaturesOf(int place, double time)
    {
        var own = releases[place];
        var release = own.Release;
        var seen = release.ReportsBy(time);
        return new(
            seen,
            own.Short.At(time),
            own.Medium.At(time),
            own.Long.At(time),
            Age: seen >= Release.OpeningReport ? time - release.TimeOf(Release.OpeningReport) : 0,
            Quiet: time - release.TimeOf(seen)
        )
        {
            Newer = releases.Skip(place + 1).Sum(newer => newer.Medium.At(time)),
            Older = releases.Take(place).Sum(older => older.Medium.At(time)),
            NewerSeen = releases.Skip(place + 1).Sum(newer => newer.Release.ReportsBy(time)),
        };
    }

    private IEnumerable<ReleaseCut> CutsOf(int place)
    {
        var release = releases[place].Release;
        IEnumerable<double> TimesAfter(int report, double[] ages) =>
            release.Times.Count >= report ? ages.Select(age => release.TimeOf(report) + age) : [];
        return TimesAfter(EarlyReport, EarlyAges)
            .Where(time => release.ReportsBy(time) < Release.OpeningReport)
            .Concat(TimesAfter(Release.OpeningReport, Ages))
            .Select(time => new ReleaseCut(release, time, new(() => FeaturesOf(place, time))));
    }

    private sealed record Reports(Release Release)
    {
        public DecayingCount Short { get; } = new(Release, ReleaseFeatures.ShortMemory);

        public DecayingCount Medium { get; } = new(Release, ReleaseFeatures.MediumMemory);

        public DecayingCount Long { get; } = new(Release, ReleaseFeatures.LongMemory);
    }
}
