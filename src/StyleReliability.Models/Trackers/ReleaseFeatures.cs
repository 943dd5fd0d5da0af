namespace StyleReliability.Models.Trackers;

/// <summary>What a tracker shows of one release on one day. Times are in days.</summary>
/// <param name="Seen">Its reports so far.</param>
/// <param name="Short">Those reports, each weighted by exp(−age / <see cref="ShortMemory"/>).</param>
/// <param name="Medium">The same with <see cref="MediumMemory"/>.</param>
/// <param name="Long">The same with <see cref="LongMemory"/>.</param>
/// <param name="Age">The time since its tenth report, or 0 if it has fewer.</param>
/// <param name="Quiet">The time since its last report.</param>
internal sealed record ReleaseFeatures(int Seen, double Short, double Medium, double Long, double Age, double Quiet)
{
    public const double ShortMemory = 10;
    public const double MediumMemory = 20;
    public const double LongMemory = 40;

    /// <summary>The forecast is judged on releases with at least this many reports.</summary>
    public const int FirmReports = 20;

    // These keep a logarithm finite, and bring a share to 0, as all releases fall quiet.
    private const double CountFloor = 0.3;
    private const double ShareFloor = 0.5;

    /// <summary>The reports against newer releases, weighted as <see cref="Medium"/>.</summary>
    public double Newer { get; init; }

    /// <summary>The same for older releases.</summary>
    public double Older { get; init; }

    /// <summary>The plain count of reports against newer releases.</summary>
    public double NewerSeen { get; init; }

    /// <summary>Its share of the recent reports against it and newer releases.</summary>
    public double Share => Medium / (Medium + Newer + ShareFloor);

    /// <summary>The older releases' share of all recent reports. It is high where users are slow to move on.</summary>
    public double OlderShare => Older / (Medium + Newer + Older + ShareFloor);

    public double LogShort => Math.Log(Short + CountFloor);

    public double LogLong => Math.Log(Long + CountFloor);

    /// <summary>Falls as the reports get rarer.</summary>
    public double Momentum => LogShort - LogLong;

    /// <summary>How far it is from its tenth report, on a logarithmic scale; 0 from there on.</summary>
    public double Youth => Math.Max(0, Math.Log((double)Release.OpeningReport / Seen));

    /// <summary>The features after some more days, with the new reports at their middle.</summary>
    /// <param name="days">The time that passes.</param>
    /// <param name="reports">Against this release.</param>
    /// <param name="newerReports">Against newer ones.</param>
    public ReleaseFeatures After(double days, int reports, double newerReports)
    {
        double Aged(double sum, double added, double memory) =>
            sum * Math.Exp(-days / memory) + added * Math.Exp(-days / 2 / memory);
        return new(
            Seen + reports,
            Aged(Short, reports, ShortMemory),
            Aged(Medium, reports, MediumMemory),
            Aged(Long, reports, LongMemory),
            Age: Seen >= Release.OpeningReport ? Age + days : 0,
            Quiet: reports > 0 ? days / 2 : Quiet + days
        )
        {
            Newer = Aged(Newer, newerReports, MediumMemory),
            Older = Aged(Older, 0, MediumMemory),
            NewerSeen = NewerSeen + newerReports,
        };
    }
}
