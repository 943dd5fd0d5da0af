using MathNet.Numerics.Distributions;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Logs;

/// <summary>
/// A time from which issues were no longer marked as they were before. The bugs among them are then left out, and the
/// log seems to die away.
/// </summary>
/// <param name="LastMarked">The last day on which the marks can be trusted.</param>
/// <param name="Unmarked">The issues after it of which nothing says what they are.</param>
/// <param name="Total">Those, and the ones after it that count.</param>
internal sealed record LabellingLapse(DateOnly LastMarked, int Unmarked, int Total)
{
    private const int MinUnmarked = 5;
    private const double MinStandardErrors = 3;
    private const double MaxChanceIfSteady = 0.005;

    // The newest issues of any tracker wait for their labels.
    private const double MinShareOfSpan = 0.1;
    private const int TriageDays = 30;

    public string Cause => $"Most of its issues after {Day(LastMarked)} are left out for want of a label or type.";

    public string Warning =>
        $"Labelling may have stopped or changed: {Unmarked:N0} of the {Total:N0} issues after {Day(LastMarked)} have "
        + "no label, type or --where value that says what they are, and are left out. That can fake a fall in the rate. "
        + "Label them, name a new label with --value bug=TEXT, or count every issue with --all-rows. "
        + $"If they are no bugs, vouch for it with {LogOptions.UpToDateOption}.";

    /// <summary>
    /// The day after which unmarked issues take the place of bugs: they come faster than before, and the share of
    /// bugs has halved. A steady trickle of unmarked questions beside bugs that die away is no lapse.
    /// </summary>
    public static LabellingLapse? Find(IEnumerable<Issue> issues)
    {
        var days = issues
            .Where(issue => issue.IsUnmarked || issue.Reason is null)
            .GroupBy(issue => issue.Defect.Day, issue => issue.IsUnmarked)
            .Select(day => (Day: day.Key, Tally: new Tally(day.Count(isUnmarked => isUnmarked), day.Count())))
            .OrderBy(day => day.Day)
            .ToList();
        var all = new Tally(days.Sum(day => day.Tally.Unmarked), days.Sum(day => day.Tally.Total));
        var before = new Tally();
        (double Strength, LabellingLapse? Lapse) clearest = default;
        foreach (var (day, tally) in days)
        {
            before = new(before.Unmarked + tally.Unmarked, before.Total + tally.Total);
            var after = new Tally(all.Unmarked - before.Unmarked, all.Total - before.Total);
            var daysAfter = days[^1].Day.DayNumber - day.DayNumber;
            var span = days[^1].Day.DayNumber - days[0].Day.DayNumber + 1;
            var strength = FallInShare(before, after);
            if (strength > clearest.Strength && ComeFaster(after.Unmarked, all.Unmarked, daysAfter, span))
                clearest = (strength, new(day, after.Unmarked, after.Total));
        }

        return clearest.Strength >= MinStandardErrors ? clearest.Lapse : null;
    }

    // The two-proportion z of the share of bugs, or 0 unless that share has halved.
    private static double FallInShare(Tally before, Tally after)
    {
        if (after.Unmarked < MinUnmarked || after.BugShare * 2 > before.BugShare)
            return 0;
        var pooled = new Tally(before.Unmarked + after.Unmarked, before.Total + after.Total).BugShare;
        var variance = pooled * (1 - pooled) * (1.0 / before.Total + 1.0 / after.Total);
        return (before.BugShare - after.BugShare) / Math.Sqrt(variance);
    }

    // Against a steady stream, in which each unmarked issue is as likely on one day as on another.
    private static bool ComeFaster(int late, int all, int daysAfter, int span)
    {
        if (daysAfter < Math.Min(TriageDays, MinShareOfSpan * span))
            return false;
        return 1 - Binomial.CDF((double)daysAfter / span, all, late - 1) < MaxChanceIfSteady;
    }

    private readonly record struct Tally(int Unmarked, int Total)
    {
        public double BugShare => 1 - (double)Unmarked / Total;
    }
}
