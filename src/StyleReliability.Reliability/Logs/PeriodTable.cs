using StyleReliability.Input.Tables;
using StyleReliability.Models.Growth;
using StyleReliability.Reliability.Trackers;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Logs;

/// <summary>Reads a table with a row for each day, week or sprint, and its count.</summary>
internal sealed class PeriodTable
{
    private const int Week = 7;

    private readonly Table table;
    private readonly LogColumns columns;
    private readonly ImportDiagnostics diagnostics;
    private readonly RowFilter filter;
    private readonly List<Row> rows;
    private readonly int period;
    private readonly int count;
    private readonly int hoursColumn;
    private readonly MeasureChecks checks;

    public PeriodTable(
        Table table,
        LogColumns columns,
        (int Period, int Count) used,
        LogOptions options,
        ImportDiagnostics diagnostics
    )
    {
        this.table = table;
        this.columns = columns;
        (period, count) = used;
        this.diagnostics = diagnostics;
        filter = new(table, columns, options);
        hoursColumn = columns.All(Meaning.Hours).FirstOrDefault(column => column != count, -1);
        checks = new(table, columns, diagnostics);
        columns.Use(Meaning.Period, period);
        columns.Use(columns.Is(count, Meaning.Cumulative) ? Meaning.Cumulative : Meaning.Count, count);
        columns.Use(Meaning.Hours, hoursColumn);
        table.Reading.Use(LogRoles.Filter, filter.Needed);
        checks.CheckHours(hoursColumn);
        if (hoursColumn < 0)
            checks.NoteUnusedNumbers();
        var all = table.Rows([period, count, .. filter.Needed]).ToLookup(filter.Refusal);
        foreach (var refused in all.Where(group => group.Key is not null))
        {
            foreach (var row in refused)
                table.Skip(row, new(refused.Key!));
        }

        rows = [.. all[null]];
        diagnostics.Sources.Add("Counts by period");
        diagnostics.Note(
            $"Counts are from {(table.HasHeader ? Quote(table.Header[count]) : $"column {count + 1}")}; "
                + "--count-column names another."
        );
    }

    public IEnumerable<DefectRecord> Dated()
    {
        checks.CheckCounts(count, time: -1);
        var days = DateColumn.Read(table, rows, period);
        var order = Enumerable.Range(0, rows.Count).Where(i => days[i] is not null).OrderBy(i => days[i]).ToList();
        var (counts, hours) = Values(order.ConvertAll(i => rows[i]));
        var distinct = days.OfType<DateOnly>().Distinct().Order().ToList();
        var length = LengthOf(distinct);
        var isEnd = NameSet.Key(table.Header[period]).Contains("end", StringComparison.Ordinal);
        if (distinct.Count > 0 && length(distinct[0]) > 1)
        {
            diagnostics.Note(
                $"Each row is taken for the {length(distinct[0])} days {(isEnd ? "up to" : "from")} its date."
            );
        }

        foreach (var (n, row) in order.Index())
        {
            if (counts[n] is not { } defects || (hours is not null && hours[n] is null))
                continue;
            var day = days[row]!.Value;
            var start = isEnd ? day.AddDays(1 - length(day)) : day;
            var record = new DefectRecord(start, (int)defects, filter.Groups(rows[row]))
            {
                Days = length(day),
                Hours = hours?[n],
                Place = (table.Name, rows[row].Line),
            };
            if (TableReading.Shows(rows[row].Place))
                table.Reading.Explain(rows[row].Place, record.Description);
            yield return record;
        }
    }

    /// <summary>Each row is one unit of time, unless there are test hours.</summary>
    public DefectLog Undated()
    {
        var ordered = Ordered();
        var (counts, hours) = Values(ordered);
        Explain(ordered, counts, hours);
        var periods = ordered
            .Select(
                (row, i) =>
                    (
                        Name: period < 0 ? $"{i}" : row[period],
                        Count: counts[i],
                        Length: hours is null ? 1 : hours[i],
                        Groups: filter.Groups(row)
                    )
            )
            .Where(one => one is { Count: not null, Length: not null })
            .GroupBy(one => one.Name)
            .ToList();
        FailureLog Log(string? group) =>
            ModelErrors.InFile(table.Name, 0, () =>
                FailureLog.FromPeriods(
                    periods.Select(same => new Interval(
                        hours is null ? 1 : same.Sum(one => one.Length!.Value),
                        (int)same.Where(one => group is null || one.Groups.Contains(group)).Sum(one => one.Count!.Value)
                    ))
                )
            );
        var unit = hours is null ? PeriodUnit() : DefectLog.Hours;
        return new(Log(null), unit, diagnostics)
        {
            Groups = [.. ordered.SelectMany(filter.Groups).Distinct().Select(group => (group, Log(group)))],
        };
    }

    // Dates that are all whole weeks or months apart stand for those periods.
    private static Func<DateOnly, int> LengthOf(List<DateOnly> days)
    {
        var steps = days.Zip(days.Skip(1), (one, next) => next.DayNumber - one.DayNumber).ToList();
        if (steps.Count < 2)
            return _ => 1;
        if (days.TrueForAll(day => day.Day == 1))
            return day => DateTime.DaysInMonth(day.Year, day.Month);
        var shortest = steps.Min();
        return shortest % Week == 0 && steps.TrueForAll(step => step % shortest == 0) ? _ => shortest : _ => 1;
    }

    private void Explain(List<Row> ordered, double?[] counts, double?[]? hours)
    {
        foreach (var (i, row) in ordered.Index().Where(item => TableReading.Shows(item.Item.Place)))
        {
            if (counts[i] is { } failures && (hours is null ? 1 : hours[i]) is { } length)
                table.Reading.Explain(row.Place, IntervalLog.Describe(new(length, (int)failures), Layout.Grouped));
        }
    }

    // Only a name in Latin letters can take an English plural.
    private string PeriodUnit() =>
        period >= 0 && NameSet.Words(table.Header[period]) is [[<= 'z', ..] word, ..]
            ? DefectLog.UnitNamed(word)
            : "periods";

    // Numbered periods may come in any order. Others, and week numbers that pass a new year, are taken as they stand.
    private List<Row> Ordered()
    {
        static int? NumberOf(string name) =>
            NameSet.Words(string.Concat(name.Select(letter => char.IsAsciiDigit(letter) ? letter : ' ')))
                is [_, ..] parts
            && int.TryParse(string.Concat(parts.Select(part => part.PadLeft(2, '0'))), out var number)
                ? number
                : null;
        var numbers = rows.ConvertAll(row => NumberOf(row[period]));
        var steps = numbers
            .Distinct()
            .Order()
            .Zip(numbers.Distinct().Order().Skip(1), (one, next) => next - one)
            .ToList();
        var isSortable =
            !numbers.Contains(null) && (steps.TrueForAll(step => step == 1) || numbers.Min() > short.MaxValue);
        if (!isSortable)
            diagnostics.Note(
                $"The rows are taken as periods{(hoursColumn < 0 ? " of equal length" : "")}, oldest first, with none missing."
            );
        return isSortable ? [.. rows.OrderBy(row => NumberOf(row[period]))] : rows;
    }

    private (double?[] Counts, double?[]? Hours) Values(List<Row> ordered)
    {
        var counts = NumberColumn.Read(table, ordered, count, whole: true);
        var hours = hoursColumn >= 0 ? NumberColumn.Read(table, ordered, hoursColumn, blank: 0) : null;
        return (
            columns.Is(count, Meaning.Cumulative) ? RunningTotals.Steps(table, ordered, counts, "count") : counts,
            hours
        );
    }
}
