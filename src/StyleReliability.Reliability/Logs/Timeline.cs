using StyleReliability.Input;
using StyleReliability.Input.Tables;
using StyleReliability.Models.Growth;
using StyleReliability.Reliability.Trackers;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Logs;

/// <summary>Turns dated defects into a failure log, by calendar day, working day or test effort.</summary>
internal sealed class Timeline(LogOptions options, ImportDiagnostics diagnostics)
{
    private const int MaxGroups = 50;

    /// <summary>The defects between <c>--from</c> and <c>--until</c>.</summary>
    public List<DefectRecord> Within(List<DefectRecord> records, string name)
    {
        var kept = records.FindAll(item => options.Covers(item.Day));
        diagnostics.Rows.LeaveOut("outside --from and --until", records.Count - kept.Count);
        if (kept.Count == 0)
            throw new InputException(
                $"no defect is left to count{diagnostics.Rows.Omissions}; check the file and the filters",
                name
            );
        return DateOutliers.Checked(kept, options, diagnostics);
    }

    public DateOnly EndOf(List<DefectRecord> kept) => options.Until ?? kept.Max(item => item.LastDay);

    public DefectLog Build(List<DefectRecord> kept, DateOnly last, string name)
    {
        var first = options.From ?? kept.Min(item => item.Day);
        var hours = TestHours(kept);
        double Length(DateOnly day) =>
            options.WorkingDays && Calendar.IsWeekend(day) ? 0 : hours?.GetValueOrDefault(day) ?? 1;
        var periods = Periods(kept, first, last, Length);

        FailureLog Log(IEnumerable<DefectRecord> items)
        {
            var counts = items.ToLookup(item => item.Day.DayNumber, item => (long)item.Count);
            var intervals = periods.Select(period => new Interval(
                period.Length,
                (int)Math.Min(int.MaxValue, counts[period.Start].Sum())
            ));
            return ModelErrors.InFile(options.Effort ?? name, 0, () => FailureLog.FromPeriods(intervals));
        }

        AddNotes(kept, last, Length);
        var days = options.WorkingDays ? DefectLog.WorkingDays : DefectLog.Days;
        return new(Log(kept), hours is null ? days : DefectLog.Hours, diagnostics)
        {
            Calendar = new(first, last, Length),
            Defects = kept,
            Groups = [.. Groups(kept).Select(group => (group.Key, Log(group)))],
        };
    }

    // A period is one day, unless a row stands for a week or a month.
    private static List<(int Start, double Length)> Periods(
        List<DefectRecord> kept,
        DateOnly first,
        DateOnly last,
        Func<DateOnly, double> length
    )
    {
        var inside = kept.Where(item => item.Days > 1)
            .SelectMany(item => Enumerable.Range(item.Day.DayNumber + 1, item.Days - 1))
            .ToHashSet();
        var periods = new List<(int Start, double Length)>();
        for (var day = first; day <= last; day = day.AddDays(1))
        {
            if (inside.Contains(day.DayNumber))
                periods[^1] = (periods[^1].Start, periods[^1].Length + length(day));
            else
                periods.Add((day.DayNumber, length(day)));
        }

        return periods;
    }

    private static Dictionary<DateOnly, double> HoursOf(List<DefectRecord> items) =>
        items.GroupBy(item => item.Day).ToDictionary(day => day.Key, day => day.Sum(item => item.Hours ?? 0));

    private Dictionary<DateOnly, double>? TestHours(List<DefectRecord> kept)
    {
        if (options.Effort is not null)
            return EffortIn(options.Effort);
        return kept.Exists(item => item.Hours is not null) ? HoursOf(kept) : null;
    }

    private List<IGrouping<string, DefectRecord>> Groups(List<DefectRecord> kept)
    {
        var groups = kept.SelectMany(item => item.Groups, (item, group) => (item, group))
            .GroupBy(pair => pair.group, pair => pair.item, StringComparer.OrdinalIgnoreCase)
            .ToList();
        if (groups.Count > MaxGroups)
            throw new InputException(
                $"--by {options.By} makes {groups.Count:N0} groups, over the limit of {MaxGroups}; "
                    + "name a column with fewer values"
            );
        return
        [
            .. groups
                .OrderByDescending(group => group.Sum(item => item.Count))
                .ThenBy(group => group.Key, StringComparer.OrdinalIgnoreCase),
        ];
    }

    private void AddNotes(List<DefectRecord> kept, DateOnly last, Func<DateOnly, double> length)
    {
        if (options.Until is null)
            diagnostics.Note(
                $"Quiet days after {Day(last)} are not counted. If testing went on, add --until DATE or --until today."
            );
        var idle = kept.Where(item => item.Days == 1 && length(item.Day) == 0).Sum(item => item.Count);
        if (idle > 0)
            diagnostics.Note(
                $"{CountOf(idle, "defect")} from days without test time went to the next day that has some."
            );
    }

    private Dictionary<DateOnly, double> EffortIn(string path)
    {
        var own = new LogOptions(options.Table with { Sheet = null });
        using var table = new Table(path, LogColumns.Hints(own), own.Table);
        var columns = new LogColumns(table, own);
        var isBare = table.Header is [_, _] && !table.HasHeader;
        var date = isBare ? 0 : columns.Find(Meaning.Created);
        var hours = isBare ? 1 : columns.Find(Meaning.Hours);
        if (date < 0 || hours < 0)
            throw table.Error("an effort file needs a column 'date' and a column 'hours'; add the header");

        var rows = table.Rows(date).ToList();
        var effort = DateColumn
            .Read(table, rows, date)
            .Zip(NumberColumn.Read(table, rows, hours, blank: 0))
            .Where(pair => pair is (not null, not null));
        var items = effort.Select(pair => new DefectRecord(pair.First!.Value, 0, []) { Hours = pair.Second }).ToList();
        diagnostics.BadEffortRows.AddRange(table.Account.BadRows);
        return HoursOf(items);
    }
}
