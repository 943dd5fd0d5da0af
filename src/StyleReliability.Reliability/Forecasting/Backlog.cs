using StyleReliability.Models;
using StyleReliability.Models.Growth;
using StyleReliability.Models.Trackers;
using StyleReliability.Reliability.Logs;
using StyleReliability.Reliability.Trackers;

namespace StyleReliability.Reliability.Forecasting;

/// <summary>The defects that are found and not fixed, and how many will be.</summary>
internal sealed class Backlog
{
    private const double MemoryInDays = 30;
    private const double Drift = 0.35;

    private readonly Calendar calendar;
    private readonly ForecastQuery query;
    private readonly BacklogForecast? forecast;
    private readonly double[] fixTimes;

    private Backlog(DefectLog log, LogKind kind, IForecast arrivals, ForecastQuery query)
    {
        calendar = log.Calendar!;
        this.query = query;

        // Without --until, the export stands as it is, even where the last fix came after the last find.
        AsOf = log.Until
            ?? log.Defects.Max(defect => defect.Resolved > calendar.Last ? defect.Resolved.Value : calendar.Last);
        var open = log.Defects.Where(defect => defect.WasOpenOn(AsOf)).ToList();
        Open = open.Count;
        Closed = log.Defects.Count - Open;
        ByPriority = open.TrueForAll(defect => defect.Priority.Length == 0)
            ? []
            :
            [
                .. open.CountBy(defect => defect.Priority, StringComparer.OrdinalIgnoreCase)
                    .OrderByDescending(pair => pair.Value)
                    .ThenBy(pair => pair.Key, StringComparer.Ordinal),
            ];
        fixTimes =
        [
            .. log
                .Defects.Where(defect => defect.Resolved <= AsOf)
                .Select(defect => calendar.TimeOf(defect.Resolved!.Value))
                .Order(),
        ];
        var closed = log.AllDefects.Where(defect => defect.IsOpen == false && !defect.WasOpenOn(AsOf)).ToList();
        HasFixDates = closed.Count(defect => defect.Resolved is not null) * 2 > closed.Count;
        if (!HasFixDates)
            return;

        LastFix = log.Defects.Where(defect => defect.Resolved <= AsOf).Max(defect => defect.Resolved);
        FixRate = Fixing().Range(query.Confidence);
        var ages = open.Select(defect => (double)AsOf.DayNumber - defect.Day.DayNumber);
        forecast = new(HazardIn(log), ages, arrivals, calendar.Day) { IsOfRelease = kind == LogKind.Release };
        OpenAtHorizon = forecast.OpenAfter(query.Horizon, query.Confidence);
        ClearTime = TimeTo(0);
    }

    public DateOnly AsOf { get; }

    public DateOnly? LastFix { get; }

    public int Open { get; }

    public int Closed { get; }

    /// <summary>The open defects, most first. Those without a priority have an empty one.</summary>
    public IReadOnlyList<KeyValuePair<string, int>> ByPriority { get; }

    /// <summary>Those with a priority, gravest first. Names of no known order come before all, rarest first.</summary>
    public IEnumerable<KeyValuePair<string, int>> ByGravity =>
        ByPriority
            .Where(pair => PriorityScale.IsSet(pair.Key))
            .OrderBy(pair => PriorityScale.RankOf(pair.Key))
            .ThenBy(pair => pair.Value);

    /// <summary>Whether enough of the tracker's closed defects say when they were closed.</summary>
    public bool HasFixDates { get; }

    /// <summary>Counted from <see cref="AsOf"/>; <see langword="null"/> without dates of fixes.</summary>
    public Estimate? OpenAtHorizon { get; }

    public Estimate? FixRate { get; }

    /// <summary>
    /// From the end of the log; <see langword="null"/> unless an empty backlog becomes more likely than not.
    /// </summary>
    public Estimate? ClearTime { get; }

    public Curve Fixed =>
        new(
            "fixed",
            [
                (0, 0),
                .. fixTimes.Index().GroupBy(fix => fix.Item).Select(day => (day.Key, (double?)day.Last().Index + 1)),
                (Now, fixTimes.Length),
            ]
        );

    private double Now => calendar.TimeOf(AsOf);

    /// <summary><see langword="null"/> unless the log says of each defect whether it is open.</summary>
    public static Backlog? Create(DefectLog log, LogKind kind, IForecast arrivals, ForecastQuery query) =>
        log.Defects.Count > 0 && log.Defects.All(defect => defect.IsOpen is not null)
            ? new(log, kind, arrivals, query)
            : null;

    /// <summary>The time until at most so many are open; <see langword="null"/> where that is not in sight.</summary>
    public Estimate? TimeTo(int maxOpen)
    {
        if (Open <= maxOpen)
            return new(0, 0, 0);
        if (forecast?.TimeTo(maxOpen, query.MaxFurtherTime, query.Confidence) is not var (value, low, high))
            return null;

        var since = Now - calendar.TimeOf(calendar.Last);
        return query.CapFurtherTime(new Estimate(value + since, low + since, high + since));
    }

    // A defect that was closed on an unknown day tells nothing of the pace.
    private FixHazard HazardIn(DefectLog log) =>
        new(
            from defect in log.AllDefects
            where defect.IsOpen == true || defect.Resolved is not null
            select new DefectLife(defect.Day.DayNumber, defect.Resolved?.DayNumber),
            AsOf.DayNumber
        );

    // Each day's fixes weigh less by e for each memory of age.
    private RecentRate Fixing()
    {
        var memory = MemoryInDays * calendar.Day;
        var fixes = fixTimes.Sum(time => Math.Exp(-(Now - time + calendar.Day / 2) / memory));
        return RecentRate.FromEvents(fixes, memory * (1 - Math.Exp(-Now / memory)), Drift);
    }
}
