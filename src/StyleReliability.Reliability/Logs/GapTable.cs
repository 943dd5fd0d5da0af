using StyleReliability.Input.Tables;
using StyleReliability.Models.Growth;
using StyleReliability.Reliability.Trackers;

namespace StyleReliability.Reliability.Logs;

/// <summary>
/// Reads logs whose rows have their own times: <c>interval,failures</c>, one column of gaps, and SFRAT's <c>IF</c>,
/// <c>FT</c>, <c>T</c>, <c>FC</c> and <c>CFC</c>.
/// </summary>
/// <param name="count">The column of counts, or -1 where each row is one failure.</param>
internal sealed class GapTable(Table table, LogColumns columns, int time, int count, ImportDiagnostics diagnostics)
{
    private const double Rounding = 1e-6;
    private const int MaxRowsByChance = 3;

    private static readonly NameSet Units = new(
        "seconds",
        "minutes",
        "hours",
        "days",
        "weeks",
        "months",
        "second",
        "minute",
        "hour",
        "day",
        "week",
        "month"
    );

    private bool IsFromStart => columns.Is(time, Meaning.FailureTime) || columns.Is(time, Meaning.PeriodEnd);

    private bool IsCumulative => count >= 0 && columns.Is(count, Meaning.Cumulative);

    // In brackets, or as the name's last word.
    private string? Unit =>
        table.Header[time].Split('(', ')', '[', ']') is [_, [_, ..] unit, ..] ? DefectLog.UnitNamed(unit)
        : NameSet.Words(table.Header[time]) is [.., var last] && Units.Has(last) ? DefectLog.UnitNamed(last)
        : null;

    public DefectLog Read()
    {
        columns.Use(IsFromStart ? Meaning.FailureTime : Meaning.Gap, time);
        columns.Use(IsCumulative ? Meaning.Cumulative : Meaning.Count, count);
        var checks = new MeasureChecks(table, columns, diagnostics);
        if (count < 0)
            checks.RefusePossibleCounts();
        else
            checks.NoteUnusedNumbers();

        var intervals = Intervals(WithoutSums([.. table.Rows(time, count)]));
        if (count < 0 && !IsFromStart)
            diagnostics.Note(
                "Each value is taken for the gap before a failure. For times from the start, head the column FT."
            );
        var isGrouped = columns.Is(time, Meaning.PeriodEnd) && !columns.IsAdopted(time);
        return IntervalLog.Create(table, intervals, isGrouped, diagnostics) with { Unit = Unit };
    }

    private List<(Row Row, Interval Interval)> Intervals(List<Row> rows)
    {
        // Musa's data, and Rsrat after them, write the time since the last failure as a negative last gap.
        var endsQuietly = count < 0 && !IsFromStart && rows is [_, .., var last] && last[time].StartsWith('-');
        if (endsQuietly)
        {
            rows[^1] = rows[^1].With(time, rows[^1][time][1..]);
            diagnostics.Note("The negative last gap is taken for the time since the last failure.");
        }

        var times = NumberColumn.Read(table, rows, time);
        var counts =
            count < 0 ? Array.ConvertAll(times, _ => (double?)1) : NumberColumn.Read(table, rows, count, whole: true);
        if (endsQuietly)
            counts[^1] = 0;
        if (IsFromStart)
            times = RunningTotals.Steps(table, rows, times, "time");
        if (IsCumulative)
            counts = RunningTotals.Steps(table, rows, counts, "count");
        return
        [
            .. rows.Zip(times, counts)
                .Where(row => row is (_, not null, not null))
                .Select(row => (row.First, new Interval(row.Second!.Value, (int)row.Third!))),
        ];
    }

    // A spreadsheet's row of sums often has no label.
    private List<Row> WithoutSums(List<Row> rows)
    {
        bool IsSum(int column) =>
            NumberColumn.Read(table, rows, column) is [.. var above, { } last]
            && Math.Abs(above.Sum()!.Value - last) <= Rounding * last;
        if (rows.Count <= MaxRowsByChance || count < 0 || !IsSum(count) || !IsSum(time))
            return rows;
        table.Skip(rows[^1], SkipReason.Totals);
        diagnostics.Note($"Line {rows[^1].Line} holds the sums of the rows above it, and is left out.");
        return rows[..^1];
    }
}
