namespace StyleReliability.Models.Trackers;

/// <summary>Σ exp(−age / memory) over a release's reports, on any day.</summary>
internal sealed class DecayingCount
{
    private readonly Release release;
    private readonly double memory;

    // The sum at the time of each report.
    private readonly double[] sums;

    public DecayingCount(Release release, double memory)
    {
        this.release = release;
        this.memory = memory;
        sums = new double[release.Times.Count];
        for (var i = 0; i < sums.Length; i++)
            sums[i] = 1 + After(i, release.TimeOf(i + 1));
    }

    public double At(double time) => After(release.ReportsBy(time), time);

    private double After(int reports, double time) =>
        reports == 0 ? 0 : sums[reports - 1] * Math.Exp((release.TimeOf(reports) - time) / memory);
}
