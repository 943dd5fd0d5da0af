using StyleReliability.Input;
using StyleReliability.Input.Tables;
using StyleReliability.Models.Growth;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Logs;

/// <summary>Defects that were found on a day, or in a period that starts on it.</summary>
internal sealed record Found(DateOnly Day, int Count, string[] Groups)
{
    public int Days { get; init; } = 1;

    /// <summary>The test hours, where the log has them.</summary>
    public double? Hours { get; init; }
}

/// <summary>Turns dated defects into a failure log, by calendar day, working day or test effort.</summary>
internal sealed class Timeline(List<Found> found, LogOptions options, Reading reading)
{
    private const int MostGroups = 50;
    private const int SuspiciousGap = 365;

    public static bool IsWeekend(DateOnly day) => day.DayOfWeek is DayOfWeek.Saturday or DayOfWeek.Sunday;

    public DefectLog Build(string name)
    {
        var kept = found.FindAll(item => !(item.Day < options.From) && !(item.Day > options.Until));
        reading.Leave("outside --from and --until", found.Sum(item => item.Count) - kept.Sum(item => item.Count));
        if (kept.Count == 0)
            throw new InputException(
                $"no defect is left to count{LogSummary.LeftOut(reading)}; check the file and the filters",
                name
            );
        var first = options.From ?? kept.Min(item => item.Day);
        var last = options.Until ?? kept.Max(item => item.Day.AddDays(item.Days - 1));
        var hours = TestHours(kept);
        double Length(DateOnly day) => options.WorkingDays && IsWeekend(day) ? 0 : hours?.GetValueOrDefault(day) ?? 1;

        // A period runs from one of these days to the next.
        var inside = kept.SelectMany(item => Enumerable.Range(item.Day.DayNumber + 1, item.Days - 1)).ToHashSet();
        List<int> starts =
        [
            .. Enumerable
                .Range(first.DayNumber, last.DayNumber - first.DayNumber + 1)
                .Where(day => !inside.Contains(day)),
            last.DayNumber + 1,
        ];
        var lengths = starts
            .Zip(starts.Skip(1), (from, to) =>
                Enumerable.Range(from, to - from).Sum(day => Length(DateOnly.FromDayNumber(day)))
            )
            .ToList();
        FailureLog Log(IEnumerable<Found> items)
        {
            var counts = items.ToLookup(item => item.Day.DayNumber, item => (long)item.Count);
            var periods = lengths.Select(
                (length, i) => new Interval(length, (int)Math.Min(int.MaxValue, counts[starts[i]].Sum()))
            );
            return Blame.On(options.Effort ?? name, 0, () => FailureLog.FromPeriods(periods));
        }

        Remark(kept, last, Length);
        var days = options.WorkingDays ? DefectLog.WorkingDays : DefectLog.Days;
        var unit = hours is null ? days : DefectLog.Hours;
        return new(Log(kept), unit, reading)
        {
            Period = (first, last),
            Groups = [.. Groups(kept).Select(group => (group.Key, Log(group)))],
        };
    }

    private static Dictionary<DateOnly, double> HoursOf(List<Found> items) =>
        items.GroupBy(item => item.Day).ToDictionary(day => day.Key, day => day.Sum(item => item.Hours ?? 0));

    private Dictionary<DateOnly, double>? TestHours(List<Found> kept)
    {
        if (options.Effort is not null)
            return EffortIn(options.Effort);
        return kept.Exists(item => item.Hours is not null) ? HoursOf(kept) : null;
    }

    private List<IGrouping<string, Found>> Groups(List<Found> kept)
    {
        var groups = kept.SelectMany(item => item.Groups, (item, group) => (item, group))
            .GroupBy(pair => pair.group, pair => pair.item, StringComparer.OrdinalIgnoreCase)
            .ToList();
        return groups.Count <= MostGroups
            ?
            [
                .. groups
                    .OrderByDescending(group => group.Sum(item => item.Count))
                    .ThenBy(group => group.Key, StringComparer.OrdinalIgnoreCase),
            ]
            : throw new InputException(
                $"--by {options.By} makes {groups.Count:N0} groups, over the limit of {MostGroups}; "
                    + "name a column with fewer values"
            );
    }

    private void Remark(List<Found> kept, DateOnly last, Func<DateOnly, double> length)
    {
        if (options.Until is null)
            reading.Note(
                $"Quiet days after {Day(last)} are not counted. If testing went on, add --until DATE or --until today."
            );
        var idle = kept.Where(item => item.Days == 1 && length(item.Day) == 0).Sum(item => item.Count);
        if (idle > 0)
            reading.Note($"{Counted(idle, "defect")} from days without test time went to the next day that has some.");
        var days = kept.Select(item => item.Day).Distinct().Order().ToList();
        foreach (
            var (before, after) in days.Zip(days.Skip(1))
                .Where(pair => pair.Second.DayNumber - pair.First.DayNumber > SuspiciousGap)
                .Take(1)
        )
        {
            reading.Note(
                $"Nothing was found between {Day(before)} and {Day(after)}. If one of them is mistyped, "
                    + "correct it, or use --from and --until."
            );
        }
    }

    private Dictionary<DateOnly, double> EffortIn(string path)
    {
        using var table = new Table(path, Columns.All, options.Table with { Sheet = null });
        var (date, hours) =
            table.Header is [_, _] && !table.HasHeader ? (0, 1) : (table.Find(Columns.Date), table.Find(Columns.Hours));
        if (date < 0 || hours < 0)
            throw table.Unusable("an effort file needs a column 'date' and a column 'hours'; add the header");
        var rows = table.Rows(date).ToList();
        var effort = DateColumn
            .Read(table, rows, date)
            .Zip(NumberColumn.Read(table, rows, hours, blank: 0))
            .Where(pair => pair is (not null, not null));
        var items = effort.Select(pair => new Found(pair.First!.Value, 0, []) { Hours = pair.Second }).ToList();
        reading.BadRows.AddRange(table.BadRows);
        return HoursOf(items);
    }
}
