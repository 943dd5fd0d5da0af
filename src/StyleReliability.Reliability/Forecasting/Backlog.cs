using StyleReliability.Models;
using StyleReliability.Models.Growth;
using StyleReliability.Models.Trackers;
using StyleReliability.Reliability.Logs;

namespace StyleReliability.Reliability.Forecasting;

/// <summary>The defects that are found and not fixed, and when fixing should catch up.</summary>
internal sealed class Backlog
{
    private const double MemoryInDays = 30;
    private const double Drift = 0.35;

    private readonly Calendar calendar;
    private readonly ForecastQuery query;
    private readonly Clearing? clearing;
    private readonly double[] fixTimes;

    private Backlog(DefectLog log, IForecast arrivals, ForecastQuery query)
    {
        calendar = log.Calendar!;
        this.query = query;

        // Without --until, the export stands as it is, even where the last fix came after the last find.
        AsOf = query.Request.LogOptions.Until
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
        if (!HasFixDates)
            return;

        var fixing = Fixing();
        FixRate = fixing.Range(query.Confidence);
        clearing = new(fixing, arrivals);
        ClearTime = TimeTo(0);
    }

    public DateOnly AsOf { get; }

    public int Open { get; }

    public int Closed { get; }

    /// <summary>The open defects, most first. Those without a priority have an empty one.</summary>
    public IReadOnlyList<KeyValuePair<string, int>> ByPriority { get; }

    /// <summary>Whether enough of the closed defects say when they were closed.</summary>
    public bool HasFixDates => fixTimes.Length * 2 > Closed;

    public Estimate? FixRate { get; }

    /// <summary>
    /// From the end of the log; <see langword="null"/> where it is not in sight, or there is no rate.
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
    public static Backlog? Create(DefectLog log, IForecast arrivals, ForecastQuery query) =>
        log.Defects.Count > 0 && log.Defects.All(defect => defect.IsOpen is not null)
            ? new(log, arrivals, query)
            : null;

    /// <summary>The time until at most so many are open; <see langword="null"/> where that is not in sight.</summary>
    public Estimate? TimeTo(int maxOpen)
    {
        if (Open <= maxOpen)
            return new(0, 0, 0);
        if (
            clearing?.Time(Open - maxOpen, calendar.Day, query.MaxFurtherTime, query.Confidence)
            is not var (value, low, high)
        )
            return null;

        var since = Now - calendar.TimeOf(calendar.Last);
        return query.CapFurtherTime(new Estimate(value + since, low + since, high + since));
    }

    // Each day's fixes weigh less by e for each memory of age.
    private RecentRate Fixing()
    {
        var memory = MemoryInDays * calendar.Day;
        var fixes = fixTimes.Sum(time => Math.Exp(-(Now - time + calendar.Day / 2) / memory));
        return RecentRate.FromEvents(fixes, memory * (1 - Math.Exp(-Now / memory)), Drift);
    }
}
