namespace StyleReliability.Models.Trackers;

/// <summary>The constants of the second of the two formulas for a release, and the spread around their mean.</summary>
internal sealed record ReleaseConstants(double Intercept, double PerRecent, double PerShare, double Sigma)
{
    public static readonly ReleaseConstants Shipped = new(Intercept: 0.4, PerRecent: 0.6, PerShare: 2.8, Sigma: 1.15);
}

/// <summary>What a tracker shows of one release on one day. Times are in days.</summary>
/// <param name="Seen">Its reports so far.</param>
/// <param name="Short">Those reports, each weighted by exp(−age / <see cref="ShortMemory"/>).</param>
/// <param name="Medium">The same with <see cref="MediumMemory"/>.</param>
/// <param name="Long">The same with <see cref="LongMemory"/>.</param>
/// <param name="Newer">The reports against newer releases, weighted as <paramref name="Medium"/>; <see
/// langword="null"/> when no other release is known.</param>
/// <param name="Age">The time since its tenth report, or since its last if it has fewer.</param>
/// <param name="Quiet">The time since its last report.</param>
internal sealed record ReleaseFeatures(
    int Seen,
    double Short,
    double Medium,
    double Long,
    double? Newer,
    double Age,
    double Quiet
)
{
    public const double ShortMemory = 10;
    public const double MediumMemory = 20;
    public const double LongMemory = 40;

    /// <summary>The formulas were fitted to releases with at least this many reports.</summary>
    public const int FirmReports = 20;

    // A smaller release has often not reached its users yet: more comes than the formulas say, and less predictably.
    private const double YoungSpan = 8;
    private const double YoungAllowance = 0.75;

    // Beyond this many quiet days, what is left falls in step with the silence.
    private const double LongSilence = 120;

    /// <summary>
    /// Its share of the recent reports against it and newer releases. It tends to 0 as all fall quiet.
    /// </summary>
    public double? Share => Medium / (Medium + Newer + 0.5);

    private double Youth => Math.Clamp((FirmReports - Seen) / YoungSpan, 0, 1) * YoungAllowance;

    /// <summary>The logarithm of the median of the expected reports to come.</summary>
    public double LogMedian(ReleaseConstants constants)
    {
        const double floor = 0.3;
        var recent = Math.Log(Short + floor);
        var byItself = ByItself(recent, Math.Log(Long + floor));
        var byShare = constants.Intercept + constants.PerRecent * recent + constants.PerShare * Share;
        var fading = Math.Log(Math.Max(1, Quiet / LongSilence));
        return (byItself + (byShare ?? byItself)) / 2 + Youth - fading;
    }

    public double Sigma(ReleaseConstants constants) => constants.Sigma + Youth;

    /// <summary>The signs after some more days, with the new reports at their middle.</summary>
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
            Newer is { } newer ? Aged(newer, newerReports, MediumMemory) : null,
            Age + days,
            reports > 0 ? days / 2 : Quiet + days
        );
    }

    // A regression on 261 cuts of three public trackers.
    private double ByItself(double recent, double lasting)
    {
        const double intercept = 1.18;
        const double perRecent = 1.18;
        const double perLasting = 0.18;
        const double perSeen = -0.2;
        const double perAge = 0.1;
        var history = perSeen * Math.Log(Seen) + perAge * Math.Log(Age + ShortMemory);
        return intercept + perRecent * recent + perLasting * lasting + history;
    }
}
